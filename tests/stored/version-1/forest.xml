<?xml version="1.0" encoding="UTF-8"?>
<forest version="1" name="1" parser="ftag" roots="1">
  <sentence>Yves dort</sentence>
  <op id="1" cat="s" span="0 2" type="subst">
    <fs><f name="top"><fs><f name="mode"><val>ind</val></f><f name="wh"><val>-</val></f></fs></f></fs>
    <deriv tree="t0" anchor="dort" positions="1">
      <node id="np_0"><opref ref="2"/></node>
    </deriv>
  </op>
  <op id="2" cat="np" span="0 1" type="subst">
    <fs><f name="top"><fs><f name="det"><val>plain</val></f><f name="wh"><val>-</val></f></fs></f></fs>
    <deriv tree="np" anchor="Yves" positions="0"/>
  </op>
</forest>
