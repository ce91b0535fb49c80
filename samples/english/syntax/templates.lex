@1sg	<agr num> = sing, <agr pers> = 1, <agr 3rdsing> = -!
@3sg	<agr num> = sing, <agr pers> = 3, <agr 3rdsing> = +!
@pl	<agr num> = plur, <agr 3rdsing> = -!
@non3sg	<agr 3rdsing> = -!
@sg	<agr num> = sing!
@PRES	<mode> = ind!
@PAST	<mode> = ind!
@INF	<mode> = base!
@PPART	<mode> = ppart!
@nom	<case> = nom!
@acc	<case> = acc!
@wh	<wh> = +!
@nowh	<wh> = -!
@count	<bare> = -!
#N_noun	N.b:<pron> = -, N.b:<wh> = -!
#N_pron	N.b:<pron> = +!
#VPf_ppart	VP_f.t:<mode> = ppart!
#VPf_passive	VP_f.t:<mode> = passive!
#VPf_base	VP_f.t:<mode> = base!
