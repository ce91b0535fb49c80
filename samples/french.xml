<?xml version="1.0" encoding="UTF-8"?>
<tag version="1" name="french" axiom="s">
  <desc>A small grammar of French, written for Atoll.
A verb's tree is named FAMILY[-pass][-REALIZATION...]. The family lists the complements, which are
numbered from 1; the subject of the active is 0. Each argument that is not in its canonical place
adds rel (relativized), wh (questioned), cl (clitic), inf (the empty subject of an infinitive) or
no (left out), with its number: tn1pn2-pass-no0-rel1 is "le livre qui est donné à Sabine".</desc>
  <start>
    <equation path="mode"><val>ind</val></equation>
  </start>
  <template name="@sg">
    <desc>Templates in @ describe inflected forms.</desc>
    <equation path="agr num"><val>sing</val></equation>
  </template>
  <template name="@pl">
    <equation path="agr num"><val>plur</val></equation>
  </template>
  <template name="@m">
    <equation path="agr gen"><val>m</val></equation>
  </template>
  <template name="@f">
    <equation path="agr gen"><val>f</val></equation>
  </template>
  <template name="@1sg" templates="@sg">
    <equation path="agr pers"><val>1</val></equation>
  </template>
  <template name="@2sg" templates="@sg">
    <equation path="agr pers"><val>2</val></equation>
  </template>
  <template name="@3sg" templates="@sg">
    <equation path="agr pers"><val>3</val></equation>
  </template>
  <template name="@1pl" templates="@pl">
    <equation path="agr pers"><val>1</val></equation>
  </template>
  <template name="@2pl" templates="@pl">
    <equation path="agr pers"><val>2</val></equation>
  </template>
  <template name="@3pl" templates="@pl">
    <equation path="agr pers"><val>3</val></equation>
  </template>
  <template name="@vowel">
    <desc>The form begins with a vowel or a mute h.</desc>
    <equation path="voy"><val>+</val></equation>
  </template>
  <template name="@consonant">
    <equation path="voy"><val>-</val></equation>
  </template>
  <template name="@elided">
    <desc>The next word must begin with a vowel: l', qu', cet, bel.</desc>
    <equation path="elide"><val>+</val></equation>
  </template>
  <template name="@unelided">
    <desc>The next word must not: le, que, ce, beau.</desc>
    <equation path="elide"><val>-</val></equation>
  </template>
  <template name="#human">
    <desc>Templates in # describe lexical entries.</desc>
    <equation node_id="np_" type="bot" path="hum"><val>+</val></equation>
  </template>
  <template name="#thing">
    <equation node_id="np_" type="bot" path="hum"><val>-</val></equation>
  </template>
  <template name="#avoir">
    <desc>The auxiliary of the compound tenses.</desc>
    <equation path="aux"><val>avoir</val></equation>
  </template>
  <template name="#etre">
    <equation path="aux"><val>etre</val></equation>
  </template>
  <template name="#agentive" templates="#avoir">
    <desc>A verb whose subject is human.</desc>
    <equation node_id="np_0" type="top" path="hum"><val>+</val></equation>
  </template>
  <family name="t0">
    <desc>Intransitive verbs.</desc>
    <tree name="t0">
      <desc>Active, canonical: Yves dort</desc>
      <node cat="s" id="s_" adj="yes" type="std">
        <narg type="bot"><fs><f name="mode" var="mode"/><f name="wh"><val>-</val></f><f name="punct"><val>-</val></f><f name="voy" var="start"/></fs></narg>
        <node cat="np" id="np_0" adj="no" type="subst">
          <narg type="top"><fs><f name="case"><val>nom</val></f><f name="wh"><val>-</val></f><f name="det"><val>plain</val><val>le</val></f><f name="agr" var="agr"/><f name="voy" var="start"/><f name="elide" var="voy"/></fs></narg>
        </node>
        <node cat="vp" id="vp_" adj="yes" type="std">
          <node cat="v" id="v_" adj="yes" type="anchor">
            <narg type="top"><fs><f name="mode" var="mode"><val>ind</val><val>subj</val></f><f name="agr" var="agr"/><f name="voy" var="voy"/></fs></narg>
            <narg type="bot"><fs><f name="obj"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></narg>
          </node>
        </node>
      </node>
    </tree>
    <tree name="t0-rel0">
      <desc>Active, relativized subject: le chat qui dort</desc>
      <node cat="np" id="np_r" adj="yes" type="std">
        <narg type="bot"><fs><f name="wh"><val>-</val></f><f name="agr" var="agr"/><f name="det" var="det"/><f name="voy" var="first"/><f name="hum" var="hum"/></fs></narg>
        <node cat="np" id="np_0" adj="no" type="foot">
          <narg type="top"><fs><f name="case"><val>obl</val></f><f name="wh"><val>-</val></f><f name="agr" var="agr"/><f name="det" var="det"/><f name="voy" var="first"/><f name="hum" var="hum"/></fs></narg>
        </node>
        <node cat="s" id="s_" adj="no" type="std">
          <node cat="rel" id="rel_" adj="no" type="subst">
            <narg type="top"><fs><f name="case"><val>nom</val></f></fs></narg>
          </node>
          <node cat="vp" id="vp_" adj="yes" type="std">
            <node cat="v" id="v_" adj="yes" type="anchor">
              <narg type="top"><fs><f name="mode"><val>ind</val></f><f name="agr" var="agr"/></fs></narg>
              <narg type="bot"><fs><f name="obj"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></narg>
            </node>
          </node>
        </node>
      </node>
    </tree>
    <tree name="t0-wh0">
      <desc>Active, questioned subject: qui dort ?</desc>
      <node cat="s" id="s_" adj="yes" type="std">
        <narg type="bot"><fs><f name="mode"><val>ind</val></f><f name="wh"><val>+</val></f><f name="punct"><val>-</val></f></fs></narg>
        <node cat="np" id="np_0" adj="no" type="subst">
          <narg type="top"><fs><f name="case"><val>nom</val></f><f name="wh"><val>+</val></f><f name="det"><val>plain</val><val>le</val></f><f name="agr" var="agr"/></fs></narg>
        </node>
        <node cat="vp" id="vp_" adj="yes" type="std">
          <node cat="v" id="v_" adj="yes" type="anchor">
            <narg type="top"><fs><f name="mode"><val>ind</val></f><f name="agr" var="agr"/></fs></narg>
            <narg type="bot"><fs><f name="obj"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></narg>
          </node>
        </node>
      </node>
    </tree>
    <tree name="t0-inf0">
      <desc>Active, empty subject: Yves veut dormir</desc>
      <node cat="s" id="s_" adj="no" type="std">
        <narg type="bot"><fs><f name="mode"><val>inf</val></f><f name="agr" var="agr"/></fs></narg>
        <node cat="np" id="np_0" adj="no" type="std">
          <node cat="ε" adj="no" type="empty"/>
        </node>
        <node cat="vp" id="vp_" adj="yes" type="std">
          <node cat="v" id="v_" adj="yes" type="anchor">
            <narg type="top"><fs><f name="mode"><val>inf</val></f><f name="agr" var="agr"/></fs></narg>
            <narg type="bot"><fs><f name="obj"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></narg>
          </node>
        </node>
      </node>
    </tree>
  </family>
  <family name="tn1">
    <desc>Transitive verbs. A past participle agrees with an object that stands before it.</desc>
    <tree name="tn1">
      <desc>Active, canonical: Yves regarde Sabine</desc>
      <node cat="s" id="s_" adj="yes" type="std">
        <narg type="bot"><fs><f name="mode" var="mode"/><f name="wh"><val>-</val></f><f name="punct"><val>-</val></f><f name="voy" var="start"/></fs></narg>
        <node cat="np" id="np_0" adj="no" type="subst">
          <narg type="top"><fs><f name="case"><val>nom</val></f><f name="wh"><val>-</val></f><f name="det"><val>plain</val><val>le</val></f><f name="agr" var="agr"/><f name="voy" var="start"/><f name="elide" var="voy"/></fs></narg>
        </node>
        <node cat="vp" id="vp_" adj="yes" type="std">
          <node cat="v" id="v_" adj="yes" type="anchor">
            <narg type="top"><fs><f name="mode" var="mode"><val>ind</val><val>subj</val></f><f name="agr" var="agr"/><f name="voy" var="voy"/></fs></narg>
            <narg type="bot"><fs><f name="obj"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></narg>
          </node>
          <node cat="np" id="1" adj="no" type="subst">
            <narg type="top"><fs><f name="case"><val>acc</val></f><f name="wh"><val>-</val></f><f name="det"><val>plain</val><val>le</val></f></fs></narg>
          </node>
        </node>
      </node>
    </tree>
    <tree name="tn1-rel0">
      <desc>Active, relativized subject: le garçon qui regarde Sabine</desc>
      <node cat="np" id="np_r" adj="yes" type="std">
        <narg type="bot"><fs><f name="wh"><val>-</val></f><f name="agr" var="agr"/><f name="det" var="det"/><f name="voy" var="first"/><f name="hum" var="hum"/></fs></narg>
        <node cat="np" id="np_0" adj="no" type="foot">
          <narg type="top"><fs><f name="case"><val>obl</val></f><f name="wh"><val>-</val></f><f name="agr" var="agr"/><f name="det" var="det"/><f name="voy" var="first"/><f name="hum" var="hum"/></fs></narg>
        </node>
        <node cat="s" id="s_" adj="no" type="std">
          <node cat="rel" id="rel_" adj="no" type="subst">
            <narg type="top"><fs><f name="case"><val>nom</val></f></fs></narg>
          </node>
          <node cat="vp" id="vp_" adj="yes" type="std">
            <node cat="v" id="v_" adj="yes" type="anchor">
              <narg type="top"><fs><f name="mode"><val>ind</val></f><f name="agr" var="agr"/></fs></narg>
              <narg type="bot"><fs><f name="obj"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></narg>
            </node>
            <node cat="np" id="1" adj="no" type="subst">
              <narg type="top"><fs><f name="case"><val>acc</val></f><f name="wh"><val>-</val></f><f name="det"><val>plain</val><val>le</val></f></fs></narg>
            </node>
          </node>
        </node>
      </node>
    </tree>
    <tree name="tn1-wh0">
      <desc>Active, questioned subject: qui regarde Sabine ?</desc>
      <node cat="s" id="s_" adj="yes" type="std">
        <narg type="bot"><fs><f name="mode"><val>ind</val></f><f name="wh"><val>+</val></f><f name="punct"><val>-</val></f></fs></narg>
        <node cat="np" id="np_0" adj="no" type="subst">
          <narg type="top"><fs><f name="case"><val>nom</val></f><f name="wh"><val>+</val></f><f name="det"><val>plain</val><val>le</val></f><f name="agr" var="agr"/></fs></narg>
        </node>
        <node cat="vp" id="vp_" adj="yes" type="std">
          <node cat="v" id="v_" adj="yes" type="anchor">
            <narg type="top"><fs><f name="mode"><val>ind</val></f><f name="agr" var="agr"/></fs></narg>
            <narg type="bot"><fs><f name="obj"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></narg>
          </node>
          <node cat="np" id="1" adj="no" type="subst">
            <narg type="top"><fs><f name="case"><val>acc</val></f><f name="wh"><val>-</val></f><f name="det"><val>plain</val><val>le</val></f></fs></narg>
          </node>
        </node>
      </node>
    </tree>
    <tree name="tn1-inf0">
      <desc>Active, empty subject: Yves veut regarder Sabine</desc>
      <node cat="s" id="s_" adj="no" type="std">
        <narg type="bot"><fs><f name="mode"><val>inf</val></f><f name="agr" var="agr"/></fs></narg>
        <node cat="np" id="np_0" adj="no" type="std">
          <node cat="ε" adj="no" type="empty"/>
        </node>
        <node cat="vp" id="vp_" adj="yes" type="std">
          <node cat="v" id="v_" adj="yes" type="anchor">
            <narg type="top"><fs><f name="mode"><val>inf</val></f><f name="agr" var="agr"/></fs></narg>
            <narg type="bot"><fs><f name="obj"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></narg>
          </node>
          <node cat="np" id="1" adj="no" type="subst">
            <narg type="top"><fs><f name="case"><val>acc</val></f><f name="wh"><val>-</val></f><f name="det"><val>plain</val><val>le</val></f></fs></narg>
          </node>
        </node>
      </node>
    </tree>
    <tree name="tn1-rel1">
      <desc>Active, relativized object: la fille que Yves regarde</desc>
      <node cat="np" id="np_r" adj="yes" type="std">
        <narg type="bot"><fs><f name="wh"><val>-</val></f><f name="agr" var="head"/><f name="det" var="det"/><f name="voy" var="first"/><f name="hum" var="hum"/></fs></narg>
        <node cat="np" id="1" adj="no" type="foot">
          <narg type="top"><fs><f name="case"><val>obl</val></f><f name="wh"><val>-</val></f><f name="agr"><fs var="head"><f name="gen" var="ogen"/><f name="num" var="onum"/></fs></f><f name="det" var="det"/><f name="voy" var="first"/><f name="hum" var="hum"/></fs></narg>
        </node>
        <node cat="s" id="s_q" adj="no" type="std">
          <node cat="rel" id="rel_" adj="no" type="subst">
            <narg type="top"><fs><f name="case"><val>acc</val></f><f name="elide" var="next"/></fs></narg>
          </node>
          <node cat="s" id="s_" adj="yes" type="std">
            <narg type="top"><fs><f name="mode"><val>ind</val></f><f name="wh"><val>-</val></f><f name="punct"><val>-</val></f><f name="voy" var="next"/></fs></narg>
            <narg type="bot"><fs><f name="mode" var="mode"/><f name="wh"><val>-</val></f><f name="punct"><val>-</val></f><f name="voy" var="start"/></fs></narg>
            <node cat="np" id="np_0" adj="no" type="subst">
              <narg type="top"><fs><f name="case"><val>nom</val></f><f name="wh"><val>-</val></f><f name="det"><val>plain</val><val>le</val></f><f name="agr" var="agr"/><f name="voy" var="start"/><f name="elide" var="voy"/></fs></narg>
            </node>
            <node cat="vp" id="vp_" adj="yes" type="std">
              <node cat="v" id="v_" adj="yes" type="anchor">
                <narg type="top"><fs><f name="mode" var="mode"><val>ind</val><val>subj</val></f><f name="agr" var="agr"/><f name="voy" var="voy"/></fs></narg>
                <narg type="bot"><fs><f name="obj"><fs><f name="gen" var="ogen"/><f name="num" var="onum"/></fs></f></fs></narg>
              </node>
            </node>
          </node>
        </node>
      </node>
    </tree>
    <tree name="tn1-wh1">
      <desc>Active, questioned object: quelle fille Yves regarde ?</desc>
      <node cat="s" id="s_q" adj="yes" type="std">
        <narg type="bot"><fs><f name="mode"><val>ind</val></f><f name="wh"><val>+</val></f><f name="punct"><val>-</val></f></fs></narg>
        <node cat="np" id="1" adj="no" type="subst">
          <narg type="top"><fs><f name="case"><val>acc</val></f><f name="wh"><val>+</val></f><f name="det"><val>plain</val><val>le</val></f><f name="agr"><fs><f name="gen" var="ogen"/><f name="num" var="onum"/></fs></f></fs></narg>
        </node>
        <node cat="s" id="s_" adj="yes" type="std">
          <narg type="top"><fs><f name="mode"><val>ind</val></f><f name="wh"><val>-</val></f><f name="punct"><val>-</val></f></fs></narg>
          <narg type="bot"><fs><f name="mode" var="mode"/><f name="wh"><val>-</val></f><f name="punct"><val>-</val></f><f name="voy" var="start"/></fs></narg>
          <node cat="np" id="np_0" adj="no" type="subst">
            <narg type="top"><fs><f name="case"><val>nom</val></f><f name="wh"><val>-</val></f><f name="det"><val>plain</val><val>le</val></f><f name="agr" var="agr"/><f name="voy" var="start"/><f name="elide" var="voy"/></fs></narg>
          </node>
          <node cat="vp" id="vp_" adj="yes" type="std">
            <node cat="v" id="v_" adj="yes" type="anchor">
              <narg type="top"><fs><f name="mode" var="mode"><val>ind</val><val>subj</val></f><f name="agr" var="agr"/><f name="voy" var="voy"/></fs></narg>
              <narg type="bot"><fs><f name="obj"><fs><f name="gen" var="ogen"/><f name="num" var="onum"/></fs></f></fs></narg>
            </node>
          </node>
        </node>
      </node>
    </tree>
    <tree name="tn1-cl1">
      <desc>Active, clitic object: Yves la regarde</desc>
      <node cat="s" id="s_" adj="yes" type="std">
        <narg type="bot"><fs><f name="mode" var="mode"/><f name="wh"><val>-</val></f><f name="punct"><val>-</val></f><f name="voy" var="start"/></fs></narg>
        <node cat="np" id="np_0" adj="no" type="subst">
          <narg type="top"><fs><f name="case"><val>nom</val></f><f name="wh"><val>-</val></f><f name="det"><val>plain</val><val>le</val></f><f name="agr" var="agr"/><f name="voy" var="start"/><f name="elide" var="voy"/></fs></narg>
        </node>
        <node cat="vp" id="vp_" adj="yes" type="std">
          <node cat="cl" id="cl_1" adj="no" type="subst">
            <narg type="top"><fs><f name="case"><val>acc</val></f><f name="voy" var="voy"/><f name="elide" var="v1"/><f name="agr"><fs><f name="gen" var="ogen"/><f name="num" var="onum"/></fs></f></fs></narg>
          </node>
          <node cat="v" id="v_" adj="yes" type="anchor">
            <narg type="top"><fs><f name="mode" var="mode"><val>ind</val><val>subj</val></f><f name="agr" var="agr"/><f name="voy" var="v1"/></fs></narg>
            <narg type="bot"><fs><f name="obj"><fs><f name="gen" var="ogen"/><f name="num" var="onum"/></fs></f></fs></narg>
          </node>
        </node>
      </node>
    </tree>
    <tree name="tn1-pass">
      <desc>Passive, canonical: Sabine est regardée par Yves</desc>
      <node cat="s" id="s_" adj="yes" type="std">
        <narg type="bot"><fs><f name="mode" var="mode"/><f name="wh"><val>-</val></f><f name="punct"><val>-</val></f><f name="voy" var="start"/></fs></narg>
        <node cat="np" id="1" adj="no" type="subst">
          <narg type="top"><fs><f name="case"><val>nom</val></f><f name="wh"><val>-</val></f><f name="det"><val>plain</val><val>le</val></f><f name="agr"><fs><f name="num" var="num"/><f name="gen" var="gen"/><f name="pers" var="pers"/></fs></f><f name="voy" var="start"/><f name="elide" var="voy"/></fs></narg>
        </node>
        <node cat="vp" id="vp_" adj="yes" type="std">
          <node cat="cop" id="cop_" adj="no" type="subst">
            <narg type="top"><fs><f name="mode" var="mode"><val>ind</val><val>subj</val></f><f name="agr"><fs><f name="num" var="num"/><f name="gen" var="gen"/><f name="pers" var="pers"/></fs></f><f name="voy" var="voy"/></fs></narg>
          </node>
          <node cat="v" id="v_" adj="no" type="anchor">
            <narg type="top"><fs><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen" var="gen"/><f name="num" var="num"/></fs></f></fs></narg>
          </node>
          <node cat="pp" id="pp_0" adj="yes" type="std">
            <node cat="par" adj="no" type="lex">
              <lex>par</lex>
            </node>
            <node cat="np" id="np_0" adj="no" type="subst">
              <narg type="top"><fs><f name="case"><val>obl</val></f><f name="wh"><val>-</val></f><f name="det"><val>plain</val><val>le</val></f></fs></narg>
            </node>
          </node>
        </node>
      </node>
    </tree>
    <tree name="tn1-pass-rel1">
      <desc>Passive, relativized subject: la fille qui est regardée par Yves</desc>
      <node cat="np" id="np_r" adj="yes" type="std">
        <narg type="bot"><fs><f name="wh"><val>-</val></f><f name="agr" var="head"/><f name="det" var="det"/><f name="voy" var="first"/><f name="hum" var="hum"/></fs></narg>
        <node cat="np" id="1" adj="no" type="foot">
          <narg type="top"><fs><f name="case"><val>obl</val></f><f name="wh"><val>-</val></f><f name="agr"><fs var="head"><f name="num" var="num"/><f name="gen" var="gen"/><f name="pers" var="pers"/></fs></f><f name="det" var="det"/><f name="voy" var="first"/><f name="hum" var="hum"/></fs></narg>
        </node>
        <node cat="s" id="s_" adj="no" type="std">
          <node cat="rel" id="rel_" adj="no" type="subst">
            <narg type="top"><fs><f name="case"><val>nom</val></f></fs></narg>
          </node>
          <node cat="vp" id="vp_" adj="yes" type="std">
            <node cat="cop" id="cop_" adj="no" type="subst">
              <narg type="top"><fs><f name="mode"><val>ind</val></f><f name="agr"><fs><f name="num" var="num"/><f name="gen" var="gen"/><f name="pers" var="pers"/></fs></f></fs></narg>
            </node>
            <node cat="v" id="v_" adj="no" type="anchor">
              <narg type="top"><fs><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen" var="gen"/><f name="num" var="num"/></fs></f></fs></narg>
            </node>
            <node cat="pp" id="pp_0" adj="yes" type="std">
              <node cat="par" adj="no" type="lex">
                <lex>par</lex>
              </node>
              <node cat="np" id="np_0" adj="no" type="subst">
                <narg type="top"><fs><f name="case"><val>obl</val></f><f name="wh"><val>-</val></f><f name="det"><val>plain</val><val>le</val></f></fs></narg>
              </node>
            </node>
          </node>
        </node>
      </node>
    </tree>
    <tree name="tn1-pass-wh1">
      <desc>Passive, questioned subject: qui est regardé par Yves ?</desc>
      <node cat="s" id="s_" adj="yes" type="std">
        <narg type="bot"><fs><f name="mode"><val>ind</val></f><f name="wh"><val>+</val></f><f name="punct"><val>-</val></f></fs></narg>
        <node cat="np" id="1" adj="no" type="subst">
          <narg type="top"><fs><f name="case"><val>nom</val></f><f name="wh"><val>+</val></f><f name="det"><val>plain</val><val>le</val></f><f name="agr"><fs><f name="num" var="num"/><f name="gen" var="gen"/><f name="pers" var="pers"/></fs></f></fs></narg>
        </node>
        <node cat="vp" id="vp_" adj="yes" type="std">
          <node cat="cop" id="cop_" adj="no" type="subst">
            <narg type="top"><fs><f name="mode"><val>ind</val></f><f name="agr"><fs><f name="num" var="num"/><f name="gen" var="gen"/><f name="pers" var="pers"/></fs></f></fs></narg>
          </node>
          <node cat="v" id="v_" adj="no" type="anchor">
            <narg type="top"><fs><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen" var="gen"/><f name="num" var="num"/></fs></f></fs></narg>
          </node>
          <node cat="pp" id="pp_0" adj="yes" type="std">
            <node cat="par" adj="no" type="lex">
              <lex>par</lex>
            </node>
            <node cat="np" id="np_0" adj="no" type="subst">
              <narg type="top"><fs><f name="case"><val>obl</val></f><f name="wh"><val>-</val></f><f name="det"><val>plain</val><val>le</val></f></fs></narg>
            </node>
          </node>
        </node>
      </node>
    </tree>
    <tree name="tn1-pass-inf1">
      <desc>Passive, empty subject: Sabine veut être regardée par Yves</desc>
      <node cat="s" id="s_" adj="no" type="std">
        <narg type="bot"><fs><f name="mode"><val>inf</val></f><f name="agr"><fs><f name="num" var="num"/><f name="gen" var="gen"/><f name="pers" var="pers"/></fs></f></fs></narg>
        <node cat="np" id="1" adj="no" type="std">
          <node cat="ε" adj="no" type="empty"/>
        </node>
        <node cat="vp" id="vp_" adj="yes" type="std">
          <node cat="cop" id="cop_" adj="no" type="subst">
            <narg type="top"><fs><f name="mode"><val>inf</val></f><f name="agr"><fs><f name="num" var="num"/><f name="gen" var="gen"/><f name="pers" var="pers"/></fs></f></fs></narg>
          </node>
          <node cat="v" id="v_" adj="no" type="anchor">
            <narg type="top"><fs><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen" var="gen"/><f name="num" var="num"/></fs></f></fs></narg>
          </node>
          <node cat="pp" id="pp_0" adj="yes" type="std">
            <node cat="par" adj="no" type="lex">
              <lex>par</lex>
            </node>
            <node cat="np" id="np_0" adj="no" type="subst">
              <narg type="top"><fs><f name="case"><val>obl</val></f><f name="wh"><val>-</val></f><f name="det"><val>plain</val><val>le</val></f></fs></narg>
            </node>
          </node>
        </node>
      </node>
    </tree>
    <tree name="tn1-pass-no0">
      <desc>Passive without agent, canonical: Sabine est regardée</desc>
      <node cat="s" id="s_" adj="yes" type="std">
        <narg type="bot"><fs><f name="mode" var="mode"/><f name="wh"><val>-</val></f><f name="punct"><val>-</val></f><f name="voy" var="start"/></fs></narg>
        <node cat="np" id="1" adj="no" type="subst">
          <narg type="top"><fs><f name="case"><val>nom</val></f><f name="wh"><val>-</val></f><f name="det"><val>plain</val><val>le</val></f><f name="agr"><fs><f name="num" var="num"/><f name="gen" var="gen"/><f name="pers" var="pers"/></fs></f><f name="voy" var="start"/><f name="elide" var="voy"/></fs></narg>
        </node>
        <node cat="vp" id="vp_" adj="yes" type="std">
          <node cat="cop" id="cop_" adj="no" type="subst">
            <narg type="top"><fs><f name="mode" var="mode"><val>ind</val><val>subj</val></f><f name="agr"><fs><f name="num" var="num"/><f name="gen" var="gen"/><f name="pers" var="pers"/></fs></f><f name="voy" var="voy"/></fs></narg>
          </node>
          <node cat="v" id="v_" adj="no" type="anchor">
            <narg type="top"><fs><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen" var="gen"/><f name="num" var="num"/></fs></f></fs></narg>
          </node>
        </node>
      </node>
    </tree>
    <tree name="tn1-pass-no0-rel1">
      <desc>Passive without agent, relativized subject: la fille qui est regardée</desc>
      <node cat="np" id="np_r" adj="yes" type="std">
        <narg type="bot"><fs><f name="wh"><val>-</val></f><f name="agr" var="head"/><f name="det" var="det"/><f name="voy" var="first"/><f name="hum" var="hum"/></fs></narg>
        <node cat="np" id="1" adj="no" type="foot">
          <narg type="top"><fs><f name="case"><val>obl</val></f><f name="wh"><val>-</val></f><f name="agr"><fs var="head"><f name="num" var="num"/><f name="gen" var="gen"/><f name="pers" var="pers"/></fs></f><f name="det" var="det"/><f name="voy" var="first"/><f name="hum" var="hum"/></fs></narg>
        </node>
        <node cat="s" id="s_" adj="no" type="std">
          <node cat="rel" id="rel_" adj="no" type="subst">
            <narg type="top"><fs><f name="case"><val>nom</val></f></fs></narg>
          </node>
          <node cat="vp" id="vp_" adj="yes" type="std">
            <node cat="cop" id="cop_" adj="no" type="subst">
              <narg type="top"><fs><f name="mode"><val>ind</val></f><f name="agr"><fs><f name="num" var="num"/><f name="gen" var="gen"/><f name="pers" var="pers"/></fs></f></fs></narg>
            </node>
            <node cat="v" id="v_" adj="no" type="anchor">
              <narg type="top"><fs><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen" var="gen"/><f name="num" var="num"/></fs></f></fs></narg>
            </node>
          </node>
        </node>
      </node>
    </tree>
    <tree name="tn1-pass-no0-wh1">
      <desc>Passive without agent, questioned subject: qui est regardé ?</desc>
      <node cat="s" id="s_" adj="yes" type="std">
        <narg type="bot"><fs><f name="mode"><val>ind</val></f><f name="wh"><val>+</val></f><f name="punct"><val>-</val></f></fs></narg>
        <node cat="np" id="1" adj="no" type="subst">
          <narg type="top"><fs><f name="case"><val>nom</val></f><f name="wh"><val>+</val></f><f name="det"><val>plain</val><val>le</val></f><f name="agr"><fs><f name="num" var="num"/><f name="gen" var="gen"/><f name="pers" var="pers"/></fs></f></fs></narg>
        </node>
        <node cat="vp" id="vp_" adj="yes" type="std">
          <node cat="cop" id="cop_" adj="no" type="subst">
            <narg type="top"><fs><f name="mode"><val>ind</val></f><f name="agr"><fs><f name="num" var="num"/><f name="gen" var="gen"/><f name="pers" var="pers"/></fs></f></fs></narg>
          </node>
          <node cat="v" id="v_" adj="no" type="anchor">
            <narg type="top"><fs><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen" var="gen"/><f name="num" var="num"/></fs></f></fs></narg>
          </node>
        </node>
      </node>
    </tree>
    <tree name="tn1-pass-no0-inf1">
      <desc>Passive without agent, empty subject: Sabine veut être regardée</desc>
      <node cat="s" id="s_" adj="no" type="std">
        <narg type="bot"><fs><f name="mode"><val>inf</val></f><f name="agr"><fs><f name="num" var="num"/><f name="gen" var="gen"/><f name="pers" var="pers"/></fs></f></fs></narg>
        <node cat="np" id="1" adj="no" type="std">
          <node cat="ε" adj="no" type="empty"/>
        </node>
        <node cat="vp" id="vp_" adj="yes" type="std">
          <node cat="cop" id="cop_" adj="no" type="subst">
            <narg type="top"><fs><f name="mode"><val>inf</val></f><f name="agr"><fs><f name="num" var="num"/><f name="gen" var="gen"/><f name="pers" var="pers"/></fs></f></fs></narg>
          </node>
          <node cat="v" id="v_" adj="no" type="anchor">
            <narg type="top"><fs><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen" var="gen"/><f name="num" var="num"/></fs></f></fs></narg>
          </node>
        </node>
      </node>
    </tree>
  </family>
  <family name="tpn1">
    <desc>Verbs with a prepositional object. The entry gives the preposition as a co-anchor at p_1.
The clitic tree has no p_1, so the verbs that allow it select it by name.</desc>
    <tree name="tpn1">
      <desc>Active, canonical: Yves parle à Sabine</desc>
      <node cat="s" id="s_" adj="yes" type="std">
        <narg type="bot"><fs><f name="mode" var="mode"/><f name="wh"><val>-</val></f><f name="punct"><val>-</val></f><f name="voy" var="start"/></fs></narg>
        <node cat="np" id="np_0" adj="no" type="subst">
          <narg type="top"><fs><f name="case"><val>nom</val></f><f name="wh"><val>-</val></f><f name="det"><val>plain</val><val>le</val></f><f name="agr" var="agr"/><f name="voy" var="start"/><f name="elide" var="voy"/></fs></narg>
        </node>
        <node cat="vp" id="vp_" adj="yes" type="std">
          <node cat="v" id="v_" adj="yes" type="anchor">
            <narg type="top"><fs><f name="mode" var="mode"><val>ind</val><val>subj</val></f><f name="agr" var="agr"/><f name="voy" var="voy"/></fs></narg>
            <narg type="bot"><fs><f name="obj"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></narg>
          </node>
          <node cat="pp" id="pp_1" adj="yes" type="std">
            <node cat="p" id="p_1" adj="no" type="subst">
              <narg type="top"><fs><f name="det" var="d1"/><f name="elide" var="e1"/><f name="agr" var="a1"/></fs></narg>
            </node>
            <node cat="np" id="np_1" adj="no" type="subst">
              <narg type="top"><fs><f name="case"><val>obl</val></f><f name="wh"><val>-</val></f><f name="det" var="d1"/><f name="voy" var="e1"/><f name="agr" var="a1"/></fs></narg>
            </node>
          </node>
        </node>
      </node>
    </tree>
    <tree name="tpn1-rel0">
      <desc>Active, relativized subject: le garçon qui parle à Sabine</desc>
      <node cat="np" id="np_r" adj="yes" type="std">
        <narg type="bot"><fs><f name="wh"><val>-</val></f><f name="agr" var="agr"/><f name="det" var="det"/><f name="voy" var="first"/><f name="hum" var="hum"/></fs></narg>
        <node cat="np" id="np_0" adj="no" type="foot">
          <narg type="top"><fs><f name="case"><val>obl</val></f><f name="wh"><val>-</val></f><f name="agr" var="agr"/><f name="det" var="det"/><f name="voy" var="first"/><f name="hum" var="hum"/></fs></narg>
        </node>
        <node cat="s" id="s_" adj="no" type="std">
          <node cat="rel" id="rel_" adj="no" type="subst">
            <narg type="top"><fs><f name="case"><val>nom</val></f></fs></narg>
          </node>
          <node cat="vp" id="vp_" adj="yes" type="std">
            <node cat="v" id="v_" adj="yes" type="anchor">
              <narg type="top"><fs><f name="mode"><val>ind</val></f><f name="agr" var="agr"/></fs></narg>
              <narg type="bot"><fs><f name="obj"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></narg>
            </node>
            <node cat="pp" id="pp_1" adj="yes" type="std">
              <node cat="p" id="p_1" adj="no" type="subst">
                <narg type="top"><fs><f name="det" var="d1"/><f name="elide" var="e1"/><f name="agr" var="a1"/></fs></narg>
              </node>
              <node cat="np" id="np_1" adj="no" type="subst">
                <narg type="top"><fs><f name="case"><val>obl</val></f><f name="wh"><val>-</val></f><f name="det" var="d1"/><f name="voy" var="e1"/><f name="agr" var="a1"/></fs></narg>
              </node>
            </node>
          </node>
        </node>
      </node>
    </tree>
    <tree name="tpn1-wh0">
      <desc>Active, questioned subject: qui parle à Sabine ?</desc>
      <node cat="s" id="s_" adj="yes" type="std">
        <narg type="bot"><fs><f name="mode"><val>ind</val></f><f name="wh"><val>+</val></f><f name="punct"><val>-</val></f></fs></narg>
        <node cat="np" id="np_0" adj="no" type="subst">
          <narg type="top"><fs><f name="case"><val>nom</val></f><f name="wh"><val>+</val></f><f name="det"><val>plain</val><val>le</val></f><f name="agr" var="agr"/></fs></narg>
        </node>
        <node cat="vp" id="vp_" adj="yes" type="std">
          <node cat="v" id="v_" adj="yes" type="anchor">
            <narg type="top"><fs><f name="mode"><val>ind</val></f><f name="agr" var="agr"/></fs></narg>
            <narg type="bot"><fs><f name="obj"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></narg>
          </node>
          <node cat="pp" id="pp_1" adj="yes" type="std">
            <node cat="p" id="p_1" adj="no" type="subst">
              <narg type="top"><fs><f name="det" var="d1"/><f name="elide" var="e1"/><f name="agr" var="a1"/></fs></narg>
            </node>
            <node cat="np" id="np_1" adj="no" type="subst">
              <narg type="top"><fs><f name="case"><val>obl</val></f><f name="wh"><val>-</val></f><f name="det" var="d1"/><f name="voy" var="e1"/><f name="agr" var="a1"/></fs></narg>
            </node>
          </node>
        </node>
      </node>
    </tree>
    <tree name="tpn1-inf0">
      <desc>Active, empty subject: Yves veut parler à Sabine</desc>
      <node cat="s" id="s_" adj="no" type="std">
        <narg type="bot"><fs><f name="mode"><val>inf</val></f><f name="agr" var="agr"/></fs></narg>
        <node cat="np" id="np_0" adj="no" type="std">
          <node cat="ε" adj="no" type="empty"/>
        </node>
        <node cat="vp" id="vp_" adj="yes" type="std">
          <node cat="v" id="v_" adj="yes" type="anchor">
            <narg type="top"><fs><f name="mode"><val>inf</val></f><f name="agr" var="agr"/></fs></narg>
            <narg type="bot"><fs><f name="obj"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></narg>
          </node>
          <node cat="pp" id="pp_1" adj="yes" type="std">
            <node cat="p" id="p_1" adj="no" type="subst">
              <narg type="top"><fs><f name="det" var="d1"/><f name="elide" var="e1"/><f name="agr" var="a1"/></fs></narg>
            </node>
            <node cat="np" id="np_1" adj="no" type="subst">
              <narg type="top"><fs><f name="case"><val>obl</val></f><f name="wh"><val>-</val></f><f name="det" var="d1"/><f name="voy" var="e1"/><f name="agr" var="a1"/></fs></narg>
            </node>
          </node>
        </node>
      </node>
    </tree>
    <tree name="tpn1-rel1">
      <desc>Active, relativized prepositional object: la fille à qui Yves parle</desc>
      <node cat="np" id="np_r" adj="yes" type="std">
        <narg type="bot"><fs><f name="wh"><val>-</val></f><f name="agr" var="head"/><f name="det" var="det"/><f name="voy" var="first"/><f name="hum" var="hum"/></fs></narg>
        <node cat="np" id="np_1" adj="no" type="foot">
          <narg type="top"><fs><f name="case"><val>obl</val></f><f name="wh"><val>-</val></f><f name="agr" var="head"/><f name="det" var="det"/><f name="voy" var="first"/><f name="hum" var="hum"/></fs></narg>
        </node>
        <node cat="s" id="s_q" adj="no" type="std">
          <node cat="pp" id="pp_1" adj="no" type="std">
            <node cat="p" id="p_1" adj="no" type="subst">
              <narg type="top"><fs><f name="det"><val>plain</val></f><f name="elide"><val>-</val></f></fs></narg>
            </node>
            <node cat="rel" id="rel_" adj="no" type="subst">
              <narg type="top"><fs><f name="case"><val>obl</val></f></fs></narg>
            </node>
          </node>
          <node cat="s" id="s_" adj="yes" type="std">
            <narg type="top"><fs><f name="mode"><val>ind</val></f><f name="wh"><val>-</val></f><f name="punct"><val>-</val></f></fs></narg>
            <narg type="bot"><fs><f name="mode" var="mode"/><f name="wh"><val>-</val></f><f name="punct"><val>-</val></f><f name="voy" var="start"/></fs></narg>
            <node cat="np" id="np_0" adj="no" type="subst">
              <narg type="top"><fs><f name="case"><val>nom</val></f><f name="wh"><val>-</val></f><f name="det"><val>plain</val><val>le</val></f><f name="agr" var="agr"/><f name="voy" var="start"/><f name="elide" var="voy"/></fs></narg>
            </node>
            <node cat="vp" id="vp_" adj="yes" type="std">
              <node cat="v" id="v_" adj="yes" type="anchor">
                <narg type="top"><fs><f name="mode" var="mode"><val>ind</val><val>subj</val></f><f name="agr" var="agr"/><f name="voy" var="voy"/></fs></narg>
                <narg type="bot"><fs><f name="obj"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></narg>
              </node>
            </node>
          </node>
        </node>
      </node>
    </tree>
    <tree name="tpn1-wh1">
      <desc>Active, questioned prepositional object: à qui Yves parle ?</desc>
      <node cat="s" id="s_q" adj="yes" type="std">
        <narg type="bot"><fs><f name="mode"><val>ind</val></f><f name="wh"><val>+</val></f><f name="punct"><val>-</val></f></fs></narg>
        <node cat="pp" id="pp_1" adj="yes" type="std">
          <node cat="p" id="p_1" adj="no" type="subst">
            <narg type="top"><fs><f name="det" var="d1"/><f name="elide" var="e1"/><f name="agr" var="a1"/></fs></narg>
          </node>
          <node cat="np" id="np_1" adj="no" type="subst">
            <narg type="top"><fs><f name="case"><val>obl</val></f><f name="wh"><val>+</val></f><f name="det" var="d1"/><f name="voy" var="e1"/><f name="agr" var="a1"/></fs></narg>
          </node>
        </node>
        <node cat="s" id="s_" adj="yes" type="std">
          <narg type="top"><fs><f name="mode"><val>ind</val></f><f name="wh"><val>-</val></f><f name="punct"><val>-</val></f></fs></narg>
          <narg type="bot"><fs><f name="mode" var="mode"/><f name="wh"><val>-</val></f><f name="punct"><val>-</val></f><f name="voy" var="start"/></fs></narg>
          <node cat="np" id="np_0" adj="no" type="subst">
            <narg type="top"><fs><f name="case"><val>nom</val></f><f name="wh"><val>-</val></f><f name="det"><val>plain</val><val>le</val></f><f name="agr" var="agr"/><f name="voy" var="start"/><f name="elide" var="voy"/></fs></narg>
          </node>
          <node cat="vp" id="vp_" adj="yes" type="std">
            <node cat="v" id="v_" adj="yes" type="anchor">
              <narg type="top"><fs><f name="mode" var="mode"><val>ind</val><val>subj</val></f><f name="agr" var="agr"/><f name="voy" var="voy"/></fs></narg>
              <narg type="bot"><fs><f name="obj"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></narg>
            </node>
          </node>
        </node>
      </node>
    </tree>
    <tree name="tpn1-cl1">
      <desc>Active, clitic prepositional object: Yves lui parle</desc>
      <node cat="s" id="s_" adj="yes" type="std">
        <narg type="bot"><fs><f name="mode" var="mode"/><f name="wh"><val>-</val></f><f name="punct"><val>-</val></f><f name="voy" var="start"/></fs></narg>
        <node cat="np" id="np_0" adj="no" type="subst">
          <narg type="top"><fs><f name="case"><val>nom</val></f><f name="wh"><val>-</val></f><f name="det"><val>plain</val><val>le</val></f><f name="agr" var="agr"/><f name="voy" var="start"/><f name="elide" var="voy"/></fs></narg>
        </node>
        <node cat="vp" id="vp_" adj="yes" type="std">
          <node cat="cl" id="cl_1" adj="no" type="subst">
            <narg type="top"><fs><f name="case"><val>dat</val></f><f name="voy" var="voy"/><f name="elide" var="v1"/></fs></narg>
          </node>
          <node cat="v" id="v_" adj="yes" type="anchor">
            <narg type="top"><fs><f name="mode" var="mode"><val>ind</val><val>subj</val></f><f name="agr" var="agr"/><f name="voy" var="v1"/></fs></narg>
            <narg type="bot"><fs><f name="obj"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></narg>
          </node>
        </node>
      </node>
    </tree>
  </family>
  <family name="tn1pn2">
    <desc>Verbs with a direct and a prepositional object. The entry gives the preposition as a
co-anchor at p_2. The trees in cl2 have no p_2, so the verbs that allow them select them by name.</desc>
    <tree name="tn1pn2">
      <desc>Active, canonical: Yves donne un joli livre à Sabine</desc>
      <node cat="s" id="s_" adj="yes" type="std">
        <narg type="bot"><fs><f name="mode" var="mode"/><f name="wh"><val>-</val></f><f name="punct"><val>-</val></f><f name="voy" var="start"/></fs></narg>
        <node cat="np" id="np_0" adj="no" type="subst">
          <narg type="top"><fs><f name="case"><val>nom</val></f><f name="wh"><val>-</val></f><f name="det"><val>plain</val><val>le</val></f><f name="agr" var="agr"/><f name="voy" var="start"/><f name="elide" var="voy"/></fs></narg>
        </node>
        <node cat="vp" id="vp_" adj="yes" type="std">
          <node cat="v" id="v_" adj="yes" type="anchor">
            <narg type="top"><fs><f name="mode" var="mode"><val>ind</val><val>subj</val></f><f name="agr" var="agr"/><f name="voy" var="voy"/></fs></narg>
            <narg type="bot"><fs><f name="obj"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></narg>
          </node>
          <node cat="np" id="1" adj="no" type="subst">
            <narg type="top"><fs><f name="case"><val>acc</val></f><f name="wh"><val>-</val></f><f name="det"><val>plain</val><val>le</val></f></fs></narg>
          </node>
          <node cat="pp" id="pp_2" adj="yes" type="std">
            <node cat="p" id="p_2" adj="no" type="subst">
              <narg type="top"><fs><f name="det" var="d2"/><f name="elide" var="e2"/><f name="agr" var="a2"/></fs></narg>
            </node>
            <node cat="np" id="np_2" adj="no" type="subst">
              <narg type="top"><fs><f name="case"><val>obl</val></f><f name="wh"><val>-</val></f><f name="det" var="d2"/><f name="voy" var="e2"/><f name="agr" var="a2"/></fs></narg>
            </node>
          </node>
        </node>
      </node>
    </tree>
    <tree name="tn1pn2-rel0">
      <desc>Active, relativized subject: le garçon qui donne un livre à Sabine</desc>
      <node cat="np" id="np_r" adj="yes" type="std">
        <narg type="bot"><fs><f name="wh"><val>-</val></f><f name="agr" var="agr"/><f name="det" var="det"/><f name="voy" var="first"/><f name="hum" var="hum"/></fs></narg>
        <node cat="np" id="np_0" adj="no" type="foot">
          <narg type="top"><fs><f name="case"><val>obl</val></f><f name="wh"><val>-</val></f><f name="agr" var="agr"/><f name="det" var="det"/><f name="voy" var="first"/><f name="hum" var="hum"/></fs></narg>
        </node>
        <node cat="s" id="s_" adj="no" type="std">
          <node cat="rel" id="rel_" adj="no" type="subst">
            <narg type="top"><fs><f name="case"><val>nom</val></f></fs></narg>
          </node>
          <node cat="vp" id="vp_" adj="yes" type="std">
            <node cat="v" id="v_" adj="yes" type="anchor">
              <narg type="top"><fs><f name="mode"><val>ind</val></f><f name="agr" var="agr"/></fs></narg>
              <narg type="bot"><fs><f name="obj"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></narg>
            </node>
            <node cat="np" id="1" adj="no" type="subst">
              <narg type="top"><fs><f name="case"><val>acc</val></f><f name="wh"><val>-</val></f><f name="det"><val>plain</val><val>le</val></f></fs></narg>
            </node>
            <node cat="pp" id="pp_2" adj="yes" type="std">
              <node cat="p" id="p_2" adj="no" type="subst">
                <narg type="top"><fs><f name="det" var="d2"/><f name="elide" var="e2"/><f name="agr" var="a2"/></fs></narg>
              </node>
              <node cat="np" id="np_2" adj="no" type="subst">
                <narg type="top"><fs><f name="case"><val>obl</val></f><f name="wh"><val>-</val></f><f name="det" var="d2"/><f name="voy" var="e2"/><f name="agr" var="a2"/></fs></narg>
              </node>
            </node>
          </node>
        </node>
      </node>
    </tree>
    <tree name="tn1pn2-wh0">
      <desc>Active, questioned subject: qui donne un livre à Sabine ?</desc>
      <node cat="s" id="s_" adj="yes" type="std">
        <narg type="bot"><fs><f name="mode"><val>ind</val></f><f name="wh"><val>+</val></f><f name="punct"><val>-</val></f></fs></narg>
        <node cat="np" id="np_0" adj="no" type="subst">
          <narg type="top"><fs><f name="case"><val>nom</val></f><f name="wh"><val>+</val></f><f name="det"><val>plain</val><val>le</val></f><f name="agr" var="agr"/></fs></narg>
        </node>
        <node cat="vp" id="vp_" adj="yes" type="std">
          <node cat="v" id="v_" adj="yes" type="anchor">
            <narg type="top"><fs><f name="mode"><val>ind</val></f><f name="agr" var="agr"/></fs></narg>
            <narg type="bot"><fs><f name="obj"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></narg>
          </node>
          <node cat="np" id="1" adj="no" type="subst">
            <narg type="top"><fs><f name="case"><val>acc</val></f><f name="wh"><val>-</val></f><f name="det"><val>plain</val><val>le</val></f></fs></narg>
          </node>
          <node cat="pp" id="pp_2" adj="yes" type="std">
            <node cat="p" id="p_2" adj="no" type="subst">
              <narg type="top"><fs><f name="det" var="d2"/><f name="elide" var="e2"/><f name="agr" var="a2"/></fs></narg>
            </node>
            <node cat="np" id="np_2" adj="no" type="subst">
              <narg type="top"><fs><f name="case"><val>obl</val></f><f name="wh"><val>-</val></f><f name="det" var="d2"/><f name="voy" var="e2"/><f name="agr" var="a2"/></fs></narg>
            </node>
          </node>
        </node>
      </node>
    </tree>
    <tree name="tn1pn2-inf0">
      <desc>Active, empty subject: Yves veut donner un livre à Sabine</desc>
      <node cat="s" id="s_" adj="no" type="std">
        <narg type="bot"><fs><f name="mode"><val>inf</val></f><f name="agr" var="agr"/></fs></narg>
        <node cat="np" id="np_0" adj="no" type="std">
          <node cat="ε" adj="no" type="empty"/>
        </node>
        <node cat="vp" id="vp_" adj="yes" type="std">
          <node cat="v" id="v_" adj="yes" type="anchor">
            <narg type="top"><fs><f name="mode"><val>inf</val></f><f name="agr" var="agr"/></fs></narg>
            <narg type="bot"><fs><f name="obj"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></narg>
          </node>
          <node cat="np" id="1" adj="no" type="subst">
            <narg type="top"><fs><f name="case"><val>acc</val></f><f name="wh"><val>-</val></f><f name="det"><val>plain</val><val>le</val></f></fs></narg>
          </node>
          <node cat="pp" id="pp_2" adj="yes" type="std">
            <node cat="p" id="p_2" adj="no" type="subst">
              <narg type="top"><fs><f name="det" var="d2"/><f name="elide" var="e2"/><f name="agr" var="a2"/></fs></narg>
            </node>
            <node cat="np" id="np_2" adj="no" type="subst">
              <narg type="top"><fs><f name="case"><val>obl</val></f><f name="wh"><val>-</val></f><f name="det" var="d2"/><f name="voy" var="e2"/><f name="agr" var="a2"/></fs></narg>
            </node>
          </node>
        </node>
      </node>
    </tree>
    <tree name="tn1pn2-rel1">
      <desc>Active, relativized object: le livre que Yves donne à Sabine</desc>
      <node cat="np" id="np_r" adj="yes" type="std">
        <narg type="bot"><fs><f name="wh"><val>-</val></f><f name="agr" var="head"/><f name="det" var="det"/><f name="voy" var="first"/><f name="hum" var="hum"/></fs></narg>
        <node cat="np" id="1" adj="no" type="foot">
          <narg type="top"><fs><f name="case"><val>obl</val></f><f name="wh"><val>-</val></f><f name="agr"><fs var="head"><f name="gen" var="ogen"/><f name="num" var="onum"/></fs></f><f name="det" var="det"/><f name="voy" var="first"/><f name="hum" var="hum"/></fs></narg>
        </node>
        <node cat="s" id="s_q" adj="no" type="std">
          <node cat="rel" id="rel_" adj="no" type="subst">
            <narg type="top"><fs><f name="case"><val>acc</val></f><f name="elide" var="next"/></fs></narg>
          </node>
          <node cat="s" id="s_" adj="yes" type="std">
            <narg type="top"><fs><f name="mode"><val>ind</val></f><f name="wh"><val>-</val></f><f name="punct"><val>-</val></f><f name="voy" var="next"/></fs></narg>
            <narg type="bot"><fs><f name="mode" var="mode"/><f name="wh"><val>-</val></f><f name="punct"><val>-</val></f><f name="voy" var="start"/></fs></narg>
            <node cat="np" id="np_0" adj="no" type="subst">
              <narg type="top"><fs><f name="case"><val>nom</val></f><f name="wh"><val>-</val></f><f name="det"><val>plain</val><val>le</val></f><f name="agr" var="agr"/><f name="voy" var="start"/><f name="elide" var="voy"/></fs></narg>
            </node>
            <node cat="vp" id="vp_" adj="yes" type="std">
              <node cat="v" id="v_" adj="yes" type="anchor">
                <narg type="top"><fs><f name="mode" var="mode"><val>ind</val><val>subj</val></f><f name="agr" var="agr"/><f name="voy" var="voy"/></fs></narg>
                <narg type="bot"><fs><f name="obj"><fs><f name="gen" var="ogen"/><f name="num" var="onum"/></fs></f></fs></narg>
              </node>
              <node cat="pp" id="pp_2" adj="yes" type="std">
                <node cat="p" id="p_2" adj="no" type="subst">
                  <narg type="top"><fs><f name="det" var="d2"/><f name="elide" var="e2"/><f name="agr" var="a2"/></fs></narg>
                </node>
                <node cat="np" id="np_2" adj="no" type="subst">
                  <narg type="top"><fs><f name="case"><val>obl</val></f><f name="wh"><val>-</val></f><f name="det" var="d2"/><f name="voy" var="e2"/><f name="agr" var="a2"/></fs></narg>
                </node>
              </node>
            </node>
          </node>
        </node>
      </node>
    </tree>
    <tree name="tn1pn2-wh1">
      <desc>Active, questioned object: quel livre Yves donne à Sabine ?</desc>
      <node cat="s" id="s_q" adj="yes" type="std">
        <narg type="bot"><fs><f name="mode"><val>ind</val></f><f name="wh"><val>+</val></f><f name="punct"><val>-</val></f></fs></narg>
        <node cat="np" id="1" adj="no" type="subst">
          <narg type="top"><fs><f name="case"><val>acc</val></f><f name="wh"><val>+</val></f><f name="det"><val>plain</val><val>le</val></f><f name="agr"><fs><f name="gen" var="ogen"/><f name="num" var="onum"/></fs></f></fs></narg>
        </node>
        <node cat="s" id="s_" adj="yes" type="std">
          <narg type="top"><fs><f name="mode"><val>ind</val></f><f name="wh"><val>-</val></f><f name="punct"><val>-</val></f></fs></narg>
          <narg type="bot"><fs><f name="mode" var="mode"/><f name="wh"><val>-</val></f><f name="punct"><val>-</val></f><f name="voy" var="start"/></fs></narg>
          <node cat="np" id="np_0" adj="no" type="subst">
            <narg type="top"><fs><f name="case"><val>nom</val></f><f name="wh"><val>-</val></f><f name="det"><val>plain</val><val>le</val></f><f name="agr" var="agr"/><f name="voy" var="start"/><f name="elide" var="voy"/></fs></narg>
          </node>
          <node cat="vp" id="vp_" adj="yes" type="std">
            <node cat="v" id="v_" adj="yes" type="anchor">
              <narg type="top"><fs><f name="mode" var="mode"><val>ind</val><val>subj</val></f><f name="agr" var="agr"/><f name="voy" var="voy"/></fs></narg>
              <narg type="bot"><fs><f name="obj"><fs><f name="gen" var="ogen"/><f name="num" var="onum"/></fs></f></fs></narg>
            </node>
            <node cat="pp" id="pp_2" adj="yes" type="std">
              <node cat="p" id="p_2" adj="no" type="subst">
                <narg type="top"><fs><f name="det" var="d2"/><f name="elide" var="e2"/><f name="agr" var="a2"/></fs></narg>
              </node>
              <node cat="np" id="np_2" adj="no" type="subst">
                <narg type="top"><fs><f name="case"><val>obl</val></f><f name="wh"><val>-</val></f><f name="det" var="d2"/><f name="voy" var="e2"/><f name="agr" var="a2"/></fs></narg>
              </node>
            </node>
          </node>
        </node>
      </node>
    </tree>
    <tree name="tn1pn2-cl1">
      <desc>Active, clitic object: Yves le donne à Sabine</desc>
      <node cat="s" id="s_" adj="yes" type="std">
        <narg type="bot"><fs><f name="mode" var="mode"/><f name="wh"><val>-</val></f><f name="punct"><val>-</val></f><f name="voy" var="start"/></fs></narg>
        <node cat="np" id="np_0" adj="no" type="subst">
          <narg type="top"><fs><f name="case"><val>nom</val></f><f name="wh"><val>-</val></f><f name="det"><val>plain</val><val>le</val></f><f name="agr" var="agr"/><f name="voy" var="start"/><f name="elide" var="voy"/></fs></narg>
        </node>
        <node cat="vp" id="vp_" adj="yes" type="std">
          <node cat="cl" id="cl_1" adj="no" type="subst">
            <narg type="top"><fs><f name="case"><val>acc</val></f><f name="voy" var="voy"/><f name="elide" var="v1"/><f name="agr"><fs><f name="gen" var="ogen"/><f name="num" var="onum"/></fs></f></fs></narg>
          </node>
          <node cat="v" id="v_" adj="yes" type="anchor">
            <narg type="top"><fs><f name="mode" var="mode"><val>ind</val><val>subj</val></f><f name="agr" var="agr"/><f name="voy" var="v1"/></fs></narg>
            <narg type="bot"><fs><f name="obj"><fs><f name="gen" var="ogen"/><f name="num" var="onum"/></fs></f></fs></narg>
          </node>
          <node cat="pp" id="pp_2" adj="yes" type="std">
            <node cat="p" id="p_2" adj="no" type="subst">
              <narg type="top"><fs><f name="det" var="d2"/><f name="elide" var="e2"/><f name="agr" var="a2"/></fs></narg>
            </node>
            <node cat="np" id="np_2" adj="no" type="subst">
              <narg type="top"><fs><f name="case"><val>obl</val></f><f name="wh"><val>-</val></f><f name="det" var="d2"/><f name="voy" var="e2"/><f name="agr" var="a2"/></fs></narg>
            </node>
          </node>
        </node>
      </node>
    </tree>
    <tree name="tn1pn2-rel2">
      <desc>Active, relativized prepositional object: la fille à qui Yves donne un livre</desc>
      <node cat="np" id="np_r" adj="yes" type="std">
        <narg type="bot"><fs><f name="wh"><val>-</val></f><f name="agr" var="head"/><f name="det" var="det"/><f name="voy" var="first"/><f name="hum" var="hum"/></fs></narg>
        <node cat="np" id="np_2" adj="no" type="foot">
          <narg type="top"><fs><f name="case"><val>obl</val></f><f name="wh"><val>-</val></f><f name="agr" var="head"/><f name="det" var="det"/><f name="voy" var="first"/><f name="hum" var="hum"/></fs></narg>
        </node>
        <node cat="s" id="s_q" adj="no" type="std">
          <node cat="pp" id="pp_2" adj="no" type="std">
            <node cat="p" id="p_2" adj="no" type="subst">
              <narg type="top"><fs><f name="det"><val>plain</val></f><f name="elide"><val>-</val></f></fs></narg>
            </node>
            <node cat="rel" id="rel_" adj="no" type="subst">
              <narg type="top"><fs><f name="case"><val>obl</val></f></fs></narg>
            </node>
          </node>
          <node cat="s" id="s_" adj="yes" type="std">
            <narg type="top"><fs><f name="mode"><val>ind</val></f><f name="wh"><val>-</val></f><f name="punct"><val>-</val></f></fs></narg>
            <narg type="bot"><fs><f name="mode" var="mode"/><f name="wh"><val>-</val></f><f name="punct"><val>-</val></f><f name="voy" var="start"/></fs></narg>
            <node cat="np" id="np_0" adj="no" type="subst">
              <narg type="top"><fs><f name="case"><val>nom</val></f><f name="wh"><val>-</val></f><f name="det"><val>plain</val><val>le</val></f><f name="agr" var="agr"/><f name="voy" var="start"/><f name="elide" var="voy"/></fs></narg>
            </node>
            <node cat="vp" id="vp_" adj="yes" type="std">
              <node cat="v" id="v_" adj="yes" type="anchor">
                <narg type="top"><fs><f name="mode" var="mode"><val>ind</val><val>subj</val></f><f name="agr" var="agr"/><f name="voy" var="voy"/></fs></narg>
                <narg type="bot"><fs><f name="obj"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></narg>
              </node>
              <node cat="np" id="1" adj="no" type="subst">
                <narg type="top"><fs><f name="case"><val>acc</val></f><f name="wh"><val>-</val></f><f name="det"><val>plain</val><val>le</val></f></fs></narg>
              </node>
            </node>
          </node>
        </node>
      </node>
    </tree>
    <tree name="tn1pn2-wh2">
      <desc>Active, questioned prepositional object: à qui Yves donne un livre ?</desc>
      <node cat="s" id="s_q" adj="yes" type="std">
        <narg type="bot"><fs><f name="mode"><val>ind</val></f><f name="wh"><val>+</val></f><f name="punct"><val>-</val></f></fs></narg>
        <node cat="pp" id="pp_2" adj="yes" type="std">
          <node cat="p" id="p_2" adj="no" type="subst">
            <narg type="top"><fs><f name="det" var="d2"/><f name="elide" var="e2"/><f name="agr" var="a2"/></fs></narg>
          </node>
          <node cat="np" id="np_2" adj="no" type="subst">
            <narg type="top"><fs><f name="case"><val>obl</val></f><f name="wh"><val>+</val></f><f name="det" var="d2"/><f name="voy" var="e2"/><f name="agr" var="a2"/></fs></narg>
          </node>
        </node>
        <node cat="s" id="s_" adj="yes" type="std">
          <narg type="top"><fs><f name="mode"><val>ind</val></f><f name="wh"><val>-</val></f><f name="punct"><val>-</val></f></fs></narg>
          <narg type="bot"><fs><f name="mode" var="mode"/><f name="wh"><val>-</val></f><f name="punct"><val>-</val></f><f name="voy" var="start"/></fs></narg>
          <node cat="np" id="np_0" adj="no" type="subst">
            <narg type="top"><fs><f name="case"><val>nom</val></f><f name="wh"><val>-</val></f><f name="det"><val>plain</val><val>le</val></f><f name="agr" var="agr"/><f name="voy" var="start"/><f name="elide" var="voy"/></fs></narg>
          </node>
          <node cat="vp" id="vp_" adj="yes" type="std">
            <node cat="v" id="v_" adj="yes" type="anchor">
              <narg type="top"><fs><f name="mode" var="mode"><val>ind</val><val>subj</val></f><f name="agr" var="agr"/><f name="voy" var="voy"/></fs></narg>
              <narg type="bot"><fs><f name="obj"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></narg>
            </node>
            <node cat="np" id="1" adj="no" type="subst">
              <narg type="top"><fs><f name="case"><val>acc</val></f><f name="wh"><val>-</val></f><f name="det"><val>plain</val><val>le</val></f></fs></narg>
            </node>
          </node>
        </node>
      </node>
    </tree>
    <tree name="tn1pn2-cl2">
      <desc>Active, clitic prepositional object: Yves lui donne un livre</desc>
      <node cat="s" id="s_" adj="yes" type="std">
        <narg type="bot"><fs><f name="mode" var="mode"/><f name="wh"><val>-</val></f><f name="punct"><val>-</val></f><f name="voy" var="start"/></fs></narg>
        <node cat="np" id="np_0" adj="no" type="subst">
          <narg type="top"><fs><f name="case"><val>nom</val></f><f name="wh"><val>-</val></f><f name="det"><val>plain</val><val>le</val></f><f name="agr" var="agr"/><f name="voy" var="start"/><f name="elide" var="voy"/></fs></narg>
        </node>
        <node cat="vp" id="vp_" adj="yes" type="std">
          <node cat="cl" id="cl_2" adj="no" type="subst">
            <narg type="top"><fs><f name="case"><val>dat</val></f><f name="voy" var="voy"/><f name="elide" var="v1"/></fs></narg>
          </node>
          <node cat="v" id="v_" adj="yes" type="anchor">
            <narg type="top"><fs><f name="mode" var="mode"><val>ind</val><val>subj</val></f><f name="agr" var="agr"/><f name="voy" var="v1"/></fs></narg>
            <narg type="bot"><fs><f name="obj"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></narg>
          </node>
          <node cat="np" id="1" adj="no" type="subst">
            <narg type="top"><fs><f name="case"><val>acc</val></f><f name="wh"><val>-</val></f><f name="det"><val>plain</val><val>le</val></f></fs></narg>
          </node>
        </node>
      </node>
    </tree>
    <tree name="tn1pn2-cl1-cl2">
      <desc>Active, clitic object, clitic prepositional object: Yves le lui donne</desc>
      <node cat="s" id="s_" adj="yes" type="std">
        <narg type="bot"><fs><f name="mode" var="mode"/><f name="wh"><val>-</val></f><f name="punct"><val>-</val></f><f name="voy" var="start"/></fs></narg>
        <node cat="np" id="np_0" adj="no" type="subst">
          <narg type="top"><fs><f name="case"><val>nom</val></f><f name="wh"><val>-</val></f><f name="det"><val>plain</val><val>le</val></f><f name="agr" var="agr"/><f name="voy" var="start"/><f name="elide" var="voy"/></fs></narg>
        </node>
        <node cat="vp" id="vp_" adj="yes" type="std">
          <node cat="cl" id="cl_1" adj="no" type="subst">
            <narg type="top"><fs><f name="case"><val>acc</val></f><f name="voy" var="voy"/><f name="elide" var="v1"/><f name="agr"><fs><f name="gen" var="ogen"/><f name="num" var="onum"/><f name="pers"><val>3</val></f></fs></f></fs></narg>
          </node>
          <node cat="cl" id="cl_2" adj="no" type="subst">
            <narg type="top"><fs><f name="case"><val>dat</val></f><f name="voy" var="v1"/><f name="elide" var="v2"/><f name="agr"><fs><f name="pers"><val>3</val></f></fs></f></fs></narg>
          </node>
          <node cat="v" id="v_" adj="yes" type="anchor">
            <narg type="top"><fs><f name="mode" var="mode"><val>ind</val><val>subj</val></f><f name="agr" var="agr"/><f name="voy" var="v2"/></fs></narg>
            <narg type="bot"><fs><f name="obj"><fs><f name="gen" var="ogen"/><f name="num" var="onum"/></fs></f></fs></narg>
          </node>
        </node>
      </node>
    </tree>
    <tree name="tn1pn2-pass">
      <desc>Passive, canonical: un livre est donné à Sabine par Yves</desc>
      <node cat="s" id="s_" adj="yes" type="std">
        <narg type="bot"><fs><f name="mode" var="mode"/><f name="wh"><val>-</val></f><f name="punct"><val>-</val></f><f name="voy" var="start"/></fs></narg>
        <node cat="np" id="1" adj="no" type="subst">
          <narg type="top"><fs><f name="case"><val>nom</val></f><f name="wh"><val>-</val></f><f name="det"><val>plain</val><val>le</val></f><f name="agr"><fs><f name="num" var="num"/><f name="gen" var="gen"/><f name="pers" var="pers"/></fs></f><f name="voy" var="start"/><f name="elide" var="voy"/></fs></narg>
        </node>
        <node cat="vp" id="vp_" adj="yes" type="std">
          <node cat="cop" id="cop_" adj="no" type="subst">
            <narg type="top"><fs><f name="mode" var="mode"><val>ind</val><val>subj</val></f><f name="agr"><fs><f name="num" var="num"/><f name="gen" var="gen"/><f name="pers" var="pers"/></fs></f><f name="voy" var="voy"/></fs></narg>
          </node>
          <node cat="v" id="v_" adj="no" type="anchor">
            <narg type="top"><fs><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen" var="gen"/><f name="num" var="num"/></fs></f></fs></narg>
          </node>
          <node cat="pp" id="pp_2" adj="yes" type="std">
            <node cat="p" id="p_2" adj="no" type="subst">
              <narg type="top"><fs><f name="det" var="d2"/><f name="elide" var="e2"/><f name="agr" var="a2"/></fs></narg>
            </node>
            <node cat="np" id="np_2" adj="no" type="subst">
              <narg type="top"><fs><f name="case"><val>obl</val></f><f name="wh"><val>-</val></f><f name="det" var="d2"/><f name="voy" var="e2"/><f name="agr" var="a2"/></fs></narg>
            </node>
          </node>
          <node cat="pp" id="pp_0" adj="yes" type="std">
            <node cat="par" adj="no" type="lex">
              <lex>par</lex>
            </node>
            <node cat="np" id="np_0" adj="no" type="subst">
              <narg type="top"><fs><f name="case"><val>obl</val></f><f name="wh"><val>-</val></f><f name="det"><val>plain</val><val>le</val></f></fs></narg>
            </node>
          </node>
        </node>
      </node>
    </tree>
    <tree name="tn1pn2-pass-rel1">
      <desc>Passive, relativized subject: le livre qui est donné à Sabine par Yves</desc>
      <node cat="np" id="np_r" adj="yes" type="std">
        <narg type="bot"><fs><f name="wh"><val>-</val></f><f name="agr" var="head"/><f name="det" var="det"/><f name="voy" var="first"/><f name="hum" var="hum"/></fs></narg>
        <node cat="np" id="1" adj="no" type="foot">
          <narg type="top"><fs><f name="case"><val>obl</val></f><f name="wh"><val>-</val></f><f name="agr"><fs var="head"><f name="num" var="num"/><f name="gen" var="gen"/><f name="pers" var="pers"/></fs></f><f name="det" var="det"/><f name="voy" var="first"/><f name="hum" var="hum"/></fs></narg>
        </node>
        <node cat="s" id="s_" adj="no" type="std">
          <node cat="rel" id="rel_" adj="no" type="subst">
            <narg type="top"><fs><f name="case"><val>nom</val></f></fs></narg>
          </node>
          <node cat="vp" id="vp_" adj="yes" type="std">
            <node cat="cop" id="cop_" adj="no" type="subst">
              <narg type="top"><fs><f name="mode"><val>ind</val></f><f name="agr"><fs><f name="num" var="num"/><f name="gen" var="gen"/><f name="pers" var="pers"/></fs></f></fs></narg>
            </node>
            <node cat="v" id="v_" adj="no" type="anchor">
              <narg type="top"><fs><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen" var="gen"/><f name="num" var="num"/></fs></f></fs></narg>
            </node>
            <node cat="pp" id="pp_2" adj="yes" type="std">
              <node cat="p" id="p_2" adj="no" type="subst">
                <narg type="top"><fs><f name="det" var="d2"/><f name="elide" var="e2"/><f name="agr" var="a2"/></fs></narg>
              </node>
              <node cat="np" id="np_2" adj="no" type="subst">
                <narg type="top"><fs><f name="case"><val>obl</val></f><f name="wh"><val>-</val></f><f name="det" var="d2"/><f name="voy" var="e2"/><f name="agr" var="a2"/></fs></narg>
              </node>
            </node>
            <node cat="pp" id="pp_0" adj="yes" type="std">
              <node cat="par" adj="no" type="lex">
                <lex>par</lex>
              </node>
              <node cat="np" id="np_0" adj="no" type="subst">
                <narg type="top"><fs><f name="case"><val>obl</val></f><f name="wh"><val>-</val></f><f name="det"><val>plain</val><val>le</val></f></fs></narg>
              </node>
            </node>
          </node>
        </node>
      </node>
    </tree>
    <tree name="tn1pn2-pass-wh1">
      <desc>Passive, questioned subject: quel livre est donné à Sabine par Yves ?</desc>
      <node cat="s" id="s_" adj="yes" type="std">
        <narg type="bot"><fs><f name="mode"><val>ind</val></f><f name="wh"><val>+</val></f><f name="punct"><val>-</val></f></fs></narg>
        <node cat="np" id="1" adj="no" type="subst">
          <narg type="top"><fs><f name="case"><val>nom</val></f><f name="wh"><val>+</val></f><f name="det"><val>plain</val><val>le</val></f><f name="agr"><fs><f name="num" var="num"/><f name="gen" var="gen"/><f name="pers" var="pers"/></fs></f></fs></narg>
        </node>
        <node cat="vp" id="vp_" adj="yes" type="std">
          <node cat="cop" id="cop_" adj="no" type="subst">
            <narg type="top"><fs><f name="mode"><val>ind</val></f><f name="agr"><fs><f name="num" var="num"/><f name="gen" var="gen"/><f name="pers" var="pers"/></fs></f></fs></narg>
          </node>
          <node cat="v" id="v_" adj="no" type="anchor">
            <narg type="top"><fs><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen" var="gen"/><f name="num" var="num"/></fs></f></fs></narg>
          </node>
          <node cat="pp" id="pp_2" adj="yes" type="std">
            <node cat="p" id="p_2" adj="no" type="subst">
              <narg type="top"><fs><f name="det" var="d2"/><f name="elide" var="e2"/><f name="agr" var="a2"/></fs></narg>
            </node>
            <node cat="np" id="np_2" adj="no" type="subst">
              <narg type="top"><fs><f name="case"><val>obl</val></f><f name="wh"><val>-</val></f><f name="det" var="d2"/><f name="voy" var="e2"/><f name="agr" var="a2"/></fs></narg>
            </node>
          </node>
          <node cat="pp" id="pp_0" adj="yes" type="std">
            <node cat="par" adj="no" type="lex">
              <lex>par</lex>
            </node>
            <node cat="np" id="np_0" adj="no" type="subst">
              <narg type="top"><fs><f name="case"><val>obl</val></f><f name="wh"><val>-</val></f><f name="det"><val>plain</val><val>le</val></f></fs></narg>
            </node>
          </node>
        </node>
      </node>
    </tree>
    <tree name="tn1pn2-pass-inf1">
      <desc>Passive, empty subject: le livre doit être donné à Sabine par Yves</desc>
      <node cat="s" id="s_" adj="no" type="std">
        <narg type="bot"><fs><f name="mode"><val>inf</val></f><f name="agr"><fs><f name="num" var="num"/><f name="gen" var="gen"/><f name="pers" var="pers"/></fs></f></fs></narg>
        <node cat="np" id="1" adj="no" type="std">
          <node cat="ε" adj="no" type="empty"/>
        </node>
        <node cat="vp" id="vp_" adj="yes" type="std">
          <node cat="cop" id="cop_" adj="no" type="subst">
            <narg type="top"><fs><f name="mode"><val>inf</val></f><f name="agr"><fs><f name="num" var="num"/><f name="gen" var="gen"/><f name="pers" var="pers"/></fs></f></fs></narg>
          </node>
          <node cat="v" id="v_" adj="no" type="anchor">
            <narg type="top"><fs><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen" var="gen"/><f name="num" var="num"/></fs></f></fs></narg>
          </node>
          <node cat="pp" id="pp_2" adj="yes" type="std">
            <node cat="p" id="p_2" adj="no" type="subst">
              <narg type="top"><fs><f name="det" var="d2"/><f name="elide" var="e2"/><f name="agr" var="a2"/></fs></narg>
            </node>
            <node cat="np" id="np_2" adj="no" type="subst">
              <narg type="top"><fs><f name="case"><val>obl</val></f><f name="wh"><val>-</val></f><f name="det" var="d2"/><f name="voy" var="e2"/><f name="agr" var="a2"/></fs></narg>
            </node>
          </node>
          <node cat="pp" id="pp_0" adj="yes" type="std">
            <node cat="par" adj="no" type="lex">
              <lex>par</lex>
            </node>
            <node cat="np" id="np_0" adj="no" type="subst">
              <narg type="top"><fs><f name="case"><val>obl</val></f><f name="wh"><val>-</val></f><f name="det"><val>plain</val><val>le</val></f></fs></narg>
            </node>
          </node>
        </node>
      </node>
    </tree>
    <tree name="tn1pn2-pass-rel2">
      <desc>Passive, relativized prepositional object: la fille à qui un livre est donné par Yves</desc>
      <node cat="np" id="np_r" adj="yes" type="std">
        <narg type="bot"><fs><f name="wh"><val>-</val></f><f name="agr" var="head"/><f name="det" var="det"/><f name="voy" var="first"/><f name="hum" var="hum"/></fs></narg>
        <node cat="np" id="np_2" adj="no" type="foot">
          <narg type="top"><fs><f name="case"><val>obl</val></f><f name="wh"><val>-</val></f><f name="agr" var="head"/><f name="det" var="det"/><f name="voy" var="first"/><f name="hum" var="hum"/></fs></narg>
        </node>
        <node cat="s" id="s_q" adj="no" type="std">
          <node cat="pp" id="pp_2" adj="no" type="std">
            <node cat="p" id="p_2" adj="no" type="subst">
              <narg type="top"><fs><f name="det"><val>plain</val></f><f name="elide"><val>-</val></f></fs></narg>
            </node>
            <node cat="rel" id="rel_" adj="no" type="subst">
              <narg type="top"><fs><f name="case"><val>obl</val></f></fs></narg>
            </node>
          </node>
          <node cat="s" id="s_" adj="yes" type="std">
            <narg type="top"><fs><f name="mode"><val>ind</val></f><f name="wh"><val>-</val></f><f name="punct"><val>-</val></f></fs></narg>
            <narg type="bot"><fs><f name="mode" var="mode"/><f name="wh"><val>-</val></f><f name="punct"><val>-</val></f><f name="voy" var="start"/></fs></narg>
            <node cat="np" id="1" adj="no" type="subst">
              <narg type="top"><fs><f name="case"><val>nom</val></f><f name="wh"><val>-</val></f><f name="det"><val>plain</val><val>le</val></f><f name="agr"><fs><f name="num" var="num"/><f name="gen" var="gen"/><f name="pers" var="pers"/></fs></f><f name="voy" var="start"/><f name="elide" var="voy"/></fs></narg>
            </node>
            <node cat="vp" id="vp_" adj="yes" type="std">
              <node cat="cop" id="cop_" adj="no" type="subst">
                <narg type="top"><fs><f name="mode" var="mode"><val>ind</val><val>subj</val></f><f name="agr"><fs><f name="num" var="num"/><f name="gen" var="gen"/><f name="pers" var="pers"/></fs></f><f name="voy" var="voy"/></fs></narg>
              </node>
              <node cat="v" id="v_" adj="no" type="anchor">
                <narg type="top"><fs><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen" var="gen"/><f name="num" var="num"/></fs></f></fs></narg>
              </node>
              <node cat="pp" id="pp_0" adj="yes" type="std">
                <node cat="par" adj="no" type="lex">
                  <lex>par</lex>
                </node>
                <node cat="np" id="np_0" adj="no" type="subst">
                  <narg type="top"><fs><f name="case"><val>obl</val></f><f name="wh"><val>-</val></f><f name="det"><val>plain</val><val>le</val></f></fs></narg>
                </node>
              </node>
            </node>
          </node>
        </node>
      </node>
    </tree>
    <tree name="tn1pn2-pass-wh2">
      <desc>Passive, questioned prepositional object: à qui un livre est donné par Yves ?</desc>
      <node cat="s" id="s_q" adj="yes" type="std">
        <narg type="bot"><fs><f name="mode"><val>ind</val></f><f name="wh"><val>+</val></f><f name="punct"><val>-</val></f></fs></narg>
        <node cat="pp" id="pp_2" adj="yes" type="std">
          <node cat="p" id="p_2" adj="no" type="subst">
            <narg type="top"><fs><f name="det" var="d2"/><f name="elide" var="e2"/><f name="agr" var="a2"/></fs></narg>
          </node>
          <node cat="np" id="np_2" adj="no" type="subst">
            <narg type="top"><fs><f name="case"><val>obl</val></f><f name="wh"><val>+</val></f><f name="det" var="d2"/><f name="voy" var="e2"/><f name="agr" var="a2"/></fs></narg>
          </node>
        </node>
        <node cat="s" id="s_" adj="yes" type="std">
          <narg type="top"><fs><f name="mode"><val>ind</val></f><f name="wh"><val>-</val></f><f name="punct"><val>-</val></f></fs></narg>
          <narg type="bot"><fs><f name="mode" var="mode"/><f name="wh"><val>-</val></f><f name="punct"><val>-</val></f><f name="voy" var="start"/></fs></narg>
          <node cat="np" id="1" adj="no" type="subst">
            <narg type="top"><fs><f name="case"><val>nom</val></f><f name="wh"><val>-</val></f><f name="det"><val>plain</val><val>le</val></f><f name="agr"><fs><f name="num" var="num"/><f name="gen" var="gen"/><f name="pers" var="pers"/></fs></f><f name="voy" var="start"/><f name="elide" var="voy"/></fs></narg>
          </node>
          <node cat="vp" id="vp_" adj="yes" type="std">
            <node cat="cop" id="cop_" adj="no" type="subst">
              <narg type="top"><fs><f name="mode" var="mode"><val>ind</val><val>subj</val></f><f name="agr"><fs><f name="num" var="num"/><f name="gen" var="gen"/><f name="pers" var="pers"/></fs></f><f name="voy" var="voy"/></fs></narg>
            </node>
            <node cat="v" id="v_" adj="no" type="anchor">
              <narg type="top"><fs><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen" var="gen"/><f name="num" var="num"/></fs></f></fs></narg>
            </node>
            <node cat="pp" id="pp_0" adj="yes" type="std">
              <node cat="par" adj="no" type="lex">
                <lex>par</lex>
              </node>
              <node cat="np" id="np_0" adj="no" type="subst">
                <narg type="top"><fs><f name="case"><val>obl</val></f><f name="wh"><val>-</val></f><f name="det"><val>plain</val><val>le</val></f></fs></narg>
              </node>
            </node>
          </node>
        </node>
      </node>
    </tree>
    <tree name="tn1pn2-pass-cl2">
      <desc>Passive, clitic prepositional object: un livre lui est donné par Yves</desc>
      <node cat="s" id="s_" adj="yes" type="std">
        <narg type="bot"><fs><f name="mode" var="mode"/><f name="wh"><val>-</val></f><f name="punct"><val>-</val></f><f name="voy" var="start"/></fs></narg>
        <node cat="np" id="1" adj="no" type="subst">
          <narg type="top"><fs><f name="case"><val>nom</val></f><f name="wh"><val>-</val></f><f name="det"><val>plain</val><val>le</val></f><f name="agr"><fs><f name="num" var="num"/><f name="gen" var="gen"/><f name="pers" var="pers"/></fs></f><f name="voy" var="start"/><f name="elide" var="voy"/></fs></narg>
        </node>
        <node cat="vp" id="vp_" adj="yes" type="std">
          <node cat="cl" id="cl_2" adj="no" type="subst">
            <narg type="top"><fs><f name="case"><val>dat</val></f><f name="voy" var="voy"/><f name="elide" var="v1"/></fs></narg>
          </node>
          <node cat="cop" id="cop_" adj="no" type="subst">
            <narg type="top"><fs><f name="mode" var="mode"><val>ind</val><val>subj</val></f><f name="agr"><fs><f name="num" var="num"/><f name="gen" var="gen"/><f name="pers" var="pers"/></fs></f><f name="voy" var="v1"/></fs></narg>
          </node>
          <node cat="v" id="v_" adj="no" type="anchor">
            <narg type="top"><fs><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen" var="gen"/><f name="num" var="num"/></fs></f></fs></narg>
          </node>
          <node cat="pp" id="pp_0" adj="yes" type="std">
            <node cat="par" adj="no" type="lex">
              <lex>par</lex>
            </node>
            <node cat="np" id="np_0" adj="no" type="subst">
              <narg type="top"><fs><f name="case"><val>obl</val></f><f name="wh"><val>-</val></f><f name="det"><val>plain</val><val>le</val></f></fs></narg>
            </node>
          </node>
        </node>
      </node>
    </tree>
    <tree name="tn1pn2-pass-no0">
      <desc>Passive without agent, canonical: un livre est donné à Sabine</desc>
      <node cat="s" id="s_" adj="yes" type="std">
        <narg type="bot"><fs><f name="mode" var="mode"/><f name="wh"><val>-</val></f><f name="punct"><val>-</val></f><f name="voy" var="start"/></fs></narg>
        <node cat="np" id="1" adj="no" type="subst">
          <narg type="top"><fs><f name="case"><val>nom</val></f><f name="wh"><val>-</val></f><f name="det"><val>plain</val><val>le</val></f><f name="agr"><fs><f name="num" var="num"/><f name="gen" var="gen"/><f name="pers" var="pers"/></fs></f><f name="voy" var="start"/><f name="elide" var="voy"/></fs></narg>
        </node>
        <node cat="vp" id="vp_" adj="yes" type="std">
          <node cat="cop" id="cop_" adj="no" type="subst">
            <narg type="top"><fs><f name="mode" var="mode"><val>ind</val><val>subj</val></f><f name="agr"><fs><f name="num" var="num"/><f name="gen" var="gen"/><f name="pers" var="pers"/></fs></f><f name="voy" var="voy"/></fs></narg>
          </node>
          <node cat="v" id="v_" adj="no" type="anchor">
            <narg type="top"><fs><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen" var="gen"/><f name="num" var="num"/></fs></f></fs></narg>
          </node>
          <node cat="pp" id="pp_2" adj="yes" type="std">
            <node cat="p" id="p_2" adj="no" type="subst">
              <narg type="top"><fs><f name="det" var="d2"/><f name="elide" var="e2"/><f name="agr" var="a2"/></fs></narg>
            </node>
            <node cat="np" id="np_2" adj="no" type="subst">
              <narg type="top"><fs><f name="case"><val>obl</val></f><f name="wh"><val>-</val></f><f name="det" var="d2"/><f name="voy" var="e2"/><f name="agr" var="a2"/></fs></narg>
            </node>
          </node>
        </node>
      </node>
    </tree>
    <tree name="tn1pn2-pass-no0-rel1">
      <desc>Passive without agent, relativized subject: le livre qui est donné à Sabine</desc>
      <node cat="np" id="np_r" adj="yes" type="std">
        <narg type="bot"><fs><f name="wh"><val>-</val></f><f name="agr" var="head"/><f name="det" var="det"/><f name="voy" var="first"/><f name="hum" var="hum"/></fs></narg>
        <node cat="np" id="1" adj="no" type="foot">
          <narg type="top"><fs><f name="case"><val>obl</val></f><f name="wh"><val>-</val></f><f name="agr"><fs var="head"><f name="num" var="num"/><f name="gen" var="gen"/><f name="pers" var="pers"/></fs></f><f name="det" var="det"/><f name="voy" var="first"/><f name="hum" var="hum"/></fs></narg>
        </node>
        <node cat="s" id="s_" adj="no" type="std">
          <node cat="rel" id="rel_" adj="no" type="subst">
            <narg type="top"><fs><f name="case"><val>nom</val></f></fs></narg>
          </node>
          <node cat="vp" id="vp_" adj="yes" type="std">
            <node cat="cop" id="cop_" adj="no" type="subst">
              <narg type="top"><fs><f name="mode"><val>ind</val></f><f name="agr"><fs><f name="num" var="num"/><f name="gen" var="gen"/><f name="pers" var="pers"/></fs></f></fs></narg>
            </node>
            <node cat="v" id="v_" adj="no" type="anchor">
              <narg type="top"><fs><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen" var="gen"/><f name="num" var="num"/></fs></f></fs></narg>
            </node>
            <node cat="pp" id="pp_2" adj="yes" type="std">
              <node cat="p" id="p_2" adj="no" type="subst">
                <narg type="top"><fs><f name="det" var="d2"/><f name="elide" var="e2"/><f name="agr" var="a2"/></fs></narg>
              </node>
              <node cat="np" id="np_2" adj="no" type="subst">
                <narg type="top"><fs><f name="case"><val>obl</val></f><f name="wh"><val>-</val></f><f name="det" var="d2"/><f name="voy" var="e2"/><f name="agr" var="a2"/></fs></narg>
              </node>
            </node>
          </node>
        </node>
      </node>
    </tree>
    <tree name="tn1pn2-pass-no0-wh1">
      <desc>Passive without agent, questioned subject: quel livre est donné à Sabine ?</desc>
      <node cat="s" id="s_" adj="yes" type="std">
        <narg type="bot"><fs><f name="mode"><val>ind</val></f><f name="wh"><val>+</val></f><f name="punct"><val>-</val></f></fs></narg>
        <node cat="np" id="1" adj="no" type="subst">
          <narg type="top"><fs><f name="case"><val>nom</val></f><f name="wh"><val>+</val></f><f name="det"><val>plain</val><val>le</val></f><f name="agr"><fs><f name="num" var="num"/><f name="gen" var="gen"/><f name="pers" var="pers"/></fs></f></fs></narg>
        </node>
        <node cat="vp" id="vp_" adj="yes" type="std">
          <node cat="cop" id="cop_" adj="no" type="subst">
            <narg type="top"><fs><f name="mode"><val>ind</val></f><f name="agr"><fs><f name="num" var="num"/><f name="gen" var="gen"/><f name="pers" var="pers"/></fs></f></fs></narg>
          </node>
          <node cat="v" id="v_" adj="no" type="anchor">
            <narg type="top"><fs><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen" var="gen"/><f name="num" var="num"/></fs></f></fs></narg>
          </node>
          <node cat="pp" id="pp_2" adj="yes" type="std">
            <node cat="p" id="p_2" adj="no" type="subst">
              <narg type="top"><fs><f name="det" var="d2"/><f name="elide" var="e2"/><f name="agr" var="a2"/></fs></narg>
            </node>
            <node cat="np" id="np_2" adj="no" type="subst">
              <narg type="top"><fs><f name="case"><val>obl</val></f><f name="wh"><val>-</val></f><f name="det" var="d2"/><f name="voy" var="e2"/><f name="agr" var="a2"/></fs></narg>
            </node>
          </node>
        </node>
      </node>
    </tree>
    <tree name="tn1pn2-pass-no0-inf1">
      <desc>Passive without agent, empty subject: le livre doit être donné à Sabine</desc>
      <node cat="s" id="s_" adj="no" type="std">
        <narg type="bot"><fs><f name="mode"><val>inf</val></f><f name="agr"><fs><f name="num" var="num"/><f name="gen" var="gen"/><f name="pers" var="pers"/></fs></f></fs></narg>
        <node cat="np" id="1" adj="no" type="std">
          <node cat="ε" adj="no" type="empty"/>
        </node>
        <node cat="vp" id="vp_" adj="yes" type="std">
          <node cat="cop" id="cop_" adj="no" type="subst">
            <narg type="top"><fs><f name="mode"><val>inf</val></f><f name="agr"><fs><f name="num" var="num"/><f name="gen" var="gen"/><f name="pers" var="pers"/></fs></f></fs></narg>
          </node>
          <node cat="v" id="v_" adj="no" type="anchor">
            <narg type="top"><fs><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen" var="gen"/><f name="num" var="num"/></fs></f></fs></narg>
          </node>
          <node cat="pp" id="pp_2" adj="yes" type="std">
            <node cat="p" id="p_2" adj="no" type="subst">
              <narg type="top"><fs><f name="det" var="d2"/><f name="elide" var="e2"/><f name="agr" var="a2"/></fs></narg>
            </node>
            <node cat="np" id="np_2" adj="no" type="subst">
              <narg type="top"><fs><f name="case"><val>obl</val></f><f name="wh"><val>-</val></f><f name="det" var="d2"/><f name="voy" var="e2"/><f name="agr" var="a2"/></fs></narg>
            </node>
          </node>
        </node>
      </node>
    </tree>
    <tree name="tn1pn2-pass-no0-rel2">
      <desc>Passive without agent, relativized prepositional object: la fille à qui un livre est donné</desc>
      <node cat="np" id="np_r" adj="yes" type="std">
        <narg type="bot"><fs><f name="wh"><val>-</val></f><f name="agr" var="head"/><f name="det" var="det"/><f name="voy" var="first"/><f name="hum" var="hum"/></fs></narg>
        <node cat="np" id="np_2" adj="no" type="foot">
          <narg type="top"><fs><f name="case"><val>obl</val></f><f name="wh"><val>-</val></f><f name="agr" var="head"/><f name="det" var="det"/><f name="voy" var="first"/><f name="hum" var="hum"/></fs></narg>
        </node>
        <node cat="s" id="s_q" adj="no" type="std">
          <node cat="pp" id="pp_2" adj="no" type="std">
            <node cat="p" id="p_2" adj="no" type="subst">
              <narg type="top"><fs><f name="det"><val>plain</val></f><f name="elide"><val>-</val></f></fs></narg>
            </node>
            <node cat="rel" id="rel_" adj="no" type="subst">
              <narg type="top"><fs><f name="case"><val>obl</val></f></fs></narg>
            </node>
          </node>
          <node cat="s" id="s_" adj="yes" type="std">
            <narg type="top"><fs><f name="mode"><val>ind</val></f><f name="wh"><val>-</val></f><f name="punct"><val>-</val></f></fs></narg>
            <narg type="bot"><fs><f name="mode" var="mode"/><f name="wh"><val>-</val></f><f name="punct"><val>-</val></f><f name="voy" var="start"/></fs></narg>
            <node cat="np" id="1" adj="no" type="subst">
              <narg type="top"><fs><f name="case"><val>nom</val></f><f name="wh"><val>-</val></f><f name="det"><val>plain</val><val>le</val></f><f name="agr"><fs><f name="num" var="num"/><f name="gen" var="gen"/><f name="pers" var="pers"/></fs></f><f name="voy" var="start"/><f name="elide" var="voy"/></fs></narg>
            </node>
            <node cat="vp" id="vp_" adj="yes" type="std">
              <node cat="cop" id="cop_" adj="no" type="subst">
                <narg type="top"><fs><f name="mode" var="mode"><val>ind</val><val>subj</val></f><f name="agr"><fs><f name="num" var="num"/><f name="gen" var="gen"/><f name="pers" var="pers"/></fs></f><f name="voy" var="voy"/></fs></narg>
              </node>
              <node cat="v" id="v_" adj="no" type="anchor">
                <narg type="top"><fs><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen" var="gen"/><f name="num" var="num"/></fs></f></fs></narg>
              </node>
            </node>
          </node>
        </node>
      </node>
    </tree>
    <tree name="tn1pn2-pass-no0-wh2">
      <desc>Passive without agent, questioned prepositional object: à qui un livre est donné ?</desc>
      <node cat="s" id="s_q" adj="yes" type="std">
        <narg type="bot"><fs><f name="mode"><val>ind</val></f><f name="wh"><val>+</val></f><f name="punct"><val>-</val></f></fs></narg>
        <node cat="pp" id="pp_2" adj="yes" type="std">
          <node cat="p" id="p_2" adj="no" type="subst">
            <narg type="top"><fs><f name="det" var="d2"/><f name="elide" var="e2"/><f name="agr" var="a2"/></fs></narg>
          </node>
          <node cat="np" id="np_2" adj="no" type="subst">
            <narg type="top"><fs><f name="case"><val>obl</val></f><f name="wh"><val>+</val></f><f name="det" var="d2"/><f name="voy" var="e2"/><f name="agr" var="a2"/></fs></narg>
          </node>
        </node>
        <node cat="s" id="s_" adj="yes" type="std">
          <narg type="top"><fs><f name="mode"><val>ind</val></f><f name="wh"><val>-</val></f><f name="punct"><val>-</val></f></fs></narg>
          <narg type="bot"><fs><f name="mode" var="mode"/><f name="wh"><val>-</val></f><f name="punct"><val>-</val></f><f name="voy" var="start"/></fs></narg>
          <node cat="np" id="1" adj="no" type="subst">
            <narg type="top"><fs><f name="case"><val>nom</val></f><f name="wh"><val>-</val></f><f name="det"><val>plain</val><val>le</val></f><f name="agr"><fs><f name="num" var="num"/><f name="gen" var="gen"/><f name="pers" var="pers"/></fs></f><f name="voy" var="start"/><f name="elide" var="voy"/></fs></narg>
          </node>
          <node cat="vp" id="vp_" adj="yes" type="std">
            <node cat="cop" id="cop_" adj="no" type="subst">
              <narg type="top"><fs><f name="mode" var="mode"><val>ind</val><val>subj</val></f><f name="agr"><fs><f name="num" var="num"/><f name="gen" var="gen"/><f name="pers" var="pers"/></fs></f><f name="voy" var="voy"/></fs></narg>
            </node>
            <node cat="v" id="v_" adj="no" type="anchor">
              <narg type="top"><fs><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen" var="gen"/><f name="num" var="num"/></fs></f></fs></narg>
            </node>
          </node>
        </node>
      </node>
    </tree>
    <tree name="tn1pn2-pass-no0-cl2">
      <desc>Passive without agent, clitic prepositional object: un livre lui est donné</desc>
      <node cat="s" id="s_" adj="yes" type="std">
        <narg type="bot"><fs><f name="mode" var="mode"/><f name="wh"><val>-</val></f><f name="punct"><val>-</val></f><f name="voy" var="start"/></fs></narg>
        <node cat="np" id="1" adj="no" type="subst">
          <narg type="top"><fs><f name="case"><val>nom</val></f><f name="wh"><val>-</val></f><f name="det"><val>plain</val><val>le</val></f><f name="agr"><fs><f name="num" var="num"/><f name="gen" var="gen"/><f name="pers" var="pers"/></fs></f><f name="voy" var="start"/><f name="elide" var="voy"/></fs></narg>
        </node>
        <node cat="vp" id="vp_" adj="yes" type="std">
          <node cat="cl" id="cl_2" adj="no" type="subst">
            <narg type="top"><fs><f name="case"><val>dat</val></f><f name="voy" var="voy"/><f name="elide" var="v1"/></fs></narg>
          </node>
          <node cat="cop" id="cop_" adj="no" type="subst">
            <narg type="top"><fs><f name="mode" var="mode"><val>ind</val><val>subj</val></f><f name="agr"><fs><f name="num" var="num"/><f name="gen" var="gen"/><f name="pers" var="pers"/></fs></f><f name="voy" var="v1"/></fs></narg>
          </node>
          <node cat="v" id="v_" adj="no" type="anchor">
            <narg type="top"><fs><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen" var="gen"/><f name="num" var="num"/></fs></f></fs></narg>
          </node>
        </node>
      </node>
    </tree>
  </family>
  <family name="ts1">
    <desc>Verbs with a finite clause. The clause is a foot, so that adjunction gives long-distance
extraction: quel livre [Yves pense que] Sabine lit ? In ts1-rel0, whose foot is the antecedent,
it is substituted.</desc>
    <tree name="ts1">
      <desc>Active, canonical: Yves pense que Sabine dort</desc>
      <node cat="s" id="s_" adj="yes" type="std">
        <narg type="bot"><fs><f name="mode" var="mode"/><f name="wh"><val>-</val></f><f name="punct"><val>-</val></f><f name="voy" var="start"/></fs></narg>
        <node cat="np" id="np_0" adj="no" type="subst">
          <narg type="top"><fs><f name="case"><val>nom</val></f><f name="wh"><val>-</val></f><f name="det"><val>plain</val><val>le</val></f><f name="agr" var="agr"/><f name="voy" var="start"/><f name="elide" var="voy"/></fs></narg>
        </node>
        <node cat="vp" id="vp_" adj="yes" type="std">
          <node cat="v" id="v_" adj="yes" type="anchor">
            <narg type="top"><fs><f name="mode" var="mode"><val>ind</val><val>subj</val></f><f name="agr" var="agr"/><f name="voy" var="voy"/></fs></narg>
            <narg type="bot"><fs><f name="obj"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></narg>
          </node>
          <node cat="cp" id="cp_1" adj="no" type="std">
            <node cat="c" id="c_1" adj="no" type="subst">
              <narg type="top"><fs><f name="elide" var="next"/></fs></narg>
            </node>
            <node cat="s" id="s_1" adj="no" type="foot">
              <narg type="top"><fs><f name="mode"><val>ind</val><val>subj</val></f><f name="wh"><val>-</val></f><f name="punct"><val>-</val></f><f name="voy" var="next"/></fs></narg>
            </node>
          </node>
        </node>
      </node>
    </tree>
    <tree name="ts1-rel0">
      <desc>Active, relativized subject: le garçon qui pense que Sabine dort</desc>
      <node cat="np" id="np_r" adj="yes" type="std">
        <narg type="bot"><fs><f name="wh"><val>-</val></f><f name="agr" var="agr"/><f name="det" var="det"/><f name="voy" var="first"/><f name="hum" var="hum"/></fs></narg>
        <node cat="np" id="np_0" adj="no" type="foot">
          <narg type="top"><fs><f name="case"><val>obl</val></f><f name="wh"><val>-</val></f><f name="agr" var="agr"/><f name="det" var="det"/><f name="voy" var="first"/><f name="hum" var="hum"/></fs></narg>
        </node>
        <node cat="s" id="s_" adj="no" type="std">
          <node cat="rel" id="rel_" adj="no" type="subst">
            <narg type="top"><fs><f name="case"><val>nom</val></f></fs></narg>
          </node>
          <node cat="vp" id="vp_" adj="yes" type="std">
            <node cat="v" id="v_" adj="yes" type="anchor">
              <narg type="top"><fs><f name="mode"><val>ind</val></f><f name="agr" var="agr"/></fs></narg>
              <narg type="bot"><fs><f name="obj"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></narg>
            </node>
            <node cat="cp" id="cp_1" adj="no" type="std">
              <node cat="c" id="c_1" adj="no" type="subst">
                <narg type="top"><fs><f name="elide" var="next"/></fs></narg>
              </node>
              <node cat="s" id="s_1" adj="no" type="subst">
                <narg type="top"><fs><f name="mode"><val>ind</val><val>subj</val></f><f name="wh"><val>-</val></f><f name="punct"><val>-</val></f><f name="voy" var="next"/></fs></narg>
              </node>
            </node>
          </node>
        </node>
      </node>
    </tree>
    <tree name="ts1-wh0">
      <desc>Active, questioned subject: qui pense que Sabine dort ?</desc>
      <node cat="s" id="s_" adj="yes" type="std">
        <narg type="bot"><fs><f name="mode"><val>ind</val></f><f name="wh"><val>+</val></f><f name="punct"><val>-</val></f></fs></narg>
        <node cat="np" id="np_0" adj="no" type="subst">
          <narg type="top"><fs><f name="case"><val>nom</val></f><f name="wh"><val>+</val></f><f name="det"><val>plain</val><val>le</val></f><f name="agr" var="agr"/></fs></narg>
        </node>
        <node cat="vp" id="vp_" adj="yes" type="std">
          <node cat="v" id="v_" adj="yes" type="anchor">
            <narg type="top"><fs><f name="mode"><val>ind</val></f><f name="agr" var="agr"/></fs></narg>
            <narg type="bot"><fs><f name="obj"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></narg>
          </node>
          <node cat="cp" id="cp_1" adj="no" type="std">
            <node cat="c" id="c_1" adj="no" type="subst">
              <narg type="top"><fs><f name="elide" var="next"/></fs></narg>
            </node>
            <node cat="s" id="s_1" adj="no" type="foot">
              <narg type="top"><fs><f name="mode"><val>ind</val><val>subj</val></f><f name="wh"><val>-</val></f><f name="punct"><val>-</val></f><f name="voy" var="next"/></fs></narg>
            </node>
          </node>
        </node>
      </node>
    </tree>
    <tree name="ts1-inf0">
      <desc>Active, empty subject: Yves doit penser que Sabine dort</desc>
      <node cat="s" id="s_" adj="no" type="std">
        <narg type="bot"><fs><f name="mode"><val>inf</val></f><f name="agr" var="agr"/></fs></narg>
        <node cat="np" id="np_0" adj="no" type="std">
          <node cat="ε" adj="no" type="empty"/>
        </node>
        <node cat="vp" id="vp_" adj="yes" type="std">
          <node cat="v" id="v_" adj="yes" type="anchor">
            <narg type="top"><fs><f name="mode"><val>inf</val></f><f name="agr" var="agr"/></fs></narg>
            <narg type="bot"><fs><f name="obj"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></narg>
          </node>
          <node cat="cp" id="cp_1" adj="no" type="std">
            <node cat="c" id="c_1" adj="no" type="subst">
              <narg type="top"><fs><f name="elide" var="next"/></fs></narg>
            </node>
            <node cat="s" id="s_1" adj="no" type="foot">
              <narg type="top"><fs><f name="mode"><val>ind</val><val>subj</val></f><f name="wh"><val>-</val></f><f name="punct"><val>-</val></f><f name="voy" var="next"/></fs></narg>
            </node>
          </node>
        </node>
      </node>
    </tree>
  </family>
  <family name="tinf1">
    <desc>Verbs with an infinitive, whose empty subject agrees with their own.</desc>
    <tree name="tinf1">
      <desc>Active, canonical: Yves veut dormir</desc>
      <node cat="s" id="s_" adj="yes" type="std">
        <narg type="bot"><fs><f name="mode" var="mode"/><f name="wh"><val>-</val></f><f name="punct"><val>-</val></f><f name="voy" var="start"/></fs></narg>
        <node cat="np" id="np_0" adj="no" type="subst">
          <narg type="top"><fs><f name="case"><val>nom</val></f><f name="wh"><val>-</val></f><f name="det"><val>plain</val><val>le</val></f><f name="agr" var="agr"/><f name="voy" var="start"/><f name="elide" var="voy"/></fs></narg>
        </node>
        <node cat="vp" id="vp_" adj="yes" type="std">
          <node cat="v" id="v_" adj="yes" type="anchor">
            <narg type="top"><fs><f name="mode" var="mode"><val>ind</val><val>subj</val></f><f name="agr" var="agr"/><f name="voy" var="voy"/></fs></narg>
            <narg type="bot"><fs><f name="obj"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></narg>
          </node>
          <node cat="s" id="s_1" adj="no" type="subst">
            <narg type="top"><fs><f name="mode"><val>inf</val></f><f name="agr" var="agr"/></fs></narg>
          </node>
        </node>
      </node>
    </tree>
    <tree name="tinf1-rel0">
      <desc>Active, relativized subject: le garçon qui veut dormir</desc>
      <node cat="np" id="np_r" adj="yes" type="std">
        <narg type="bot"><fs><f name="wh"><val>-</val></f><f name="agr" var="agr"/><f name="det" var="det"/><f name="voy" var="first"/><f name="hum" var="hum"/></fs></narg>
        <node cat="np" id="np_0" adj="no" type="foot">
          <narg type="top"><fs><f name="case"><val>obl</val></f><f name="wh"><val>-</val></f><f name="agr" var="agr"/><f name="det" var="det"/><f name="voy" var="first"/><f name="hum" var="hum"/></fs></narg>
        </node>
        <node cat="s" id="s_" adj="no" type="std">
          <node cat="rel" id="rel_" adj="no" type="subst">
            <narg type="top"><fs><f name="case"><val>nom</val></f></fs></narg>
          </node>
          <node cat="vp" id="vp_" adj="yes" type="std">
            <node cat="v" id="v_" adj="yes" type="anchor">
              <narg type="top"><fs><f name="mode"><val>ind</val></f><f name="agr" var="agr"/></fs></narg>
              <narg type="bot"><fs><f name="obj"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></narg>
            </node>
            <node cat="s" id="s_1" adj="no" type="subst">
              <narg type="top"><fs><f name="mode"><val>inf</val></f><f name="agr" var="agr"/></fs></narg>
            </node>
          </node>
        </node>
      </node>
    </tree>
    <tree name="tinf1-wh0">
      <desc>Active, questioned subject: qui veut dormir ?</desc>
      <node cat="s" id="s_" adj="yes" type="std">
        <narg type="bot"><fs><f name="mode"><val>ind</val></f><f name="wh"><val>+</val></f><f name="punct"><val>-</val></f></fs></narg>
        <node cat="np" id="np_0" adj="no" type="subst">
          <narg type="top"><fs><f name="case"><val>nom</val></f><f name="wh"><val>+</val></f><f name="det"><val>plain</val><val>le</val></f><f name="agr" var="agr"/></fs></narg>
        </node>
        <node cat="vp" id="vp_" adj="yes" type="std">
          <node cat="v" id="v_" adj="yes" type="anchor">
            <narg type="top"><fs><f name="mode"><val>ind</val></f><f name="agr" var="agr"/></fs></narg>
            <narg type="bot"><fs><f name="obj"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></narg>
          </node>
          <node cat="s" id="s_1" adj="no" type="subst">
            <narg type="top"><fs><f name="mode"><val>inf</val></f><f name="agr" var="agr"/></fs></narg>
          </node>
        </node>
      </node>
    </tree>
    <tree name="tinf1-inf0">
      <desc>Active, empty subject: Yves doit pouvoir dormir</desc>
      <node cat="s" id="s_" adj="no" type="std">
        <narg type="bot"><fs><f name="mode"><val>inf</val></f><f name="agr" var="agr"/></fs></narg>
        <node cat="np" id="np_0" adj="no" type="std">
          <node cat="ε" adj="no" type="empty"/>
        </node>
        <node cat="vp" id="vp_" adj="yes" type="std">
          <node cat="v" id="v_" adj="yes" type="anchor">
            <narg type="top"><fs><f name="mode"><val>inf</val></f><f name="agr" var="agr"/></fs></narg>
            <narg type="bot"><fs><f name="obj"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></narg>
          </node>
          <node cat="s" id="s_1" adj="no" type="subst">
            <narg type="top"><fs><f name="mode"><val>inf</val></f><f name="agr" var="agr"/></fs></narg>
          </node>
        </node>
      </node>
    </tree>
  </family>
  <family name="ta1">
    <desc>Verbs with an adjective that agrees with the subject.</desc>
    <tree name="ta1">
      <desc>Active, canonical: Sabine est contente</desc>
      <node cat="s" id="s_" adj="yes" type="std">
        <narg type="bot"><fs><f name="mode" var="mode"/><f name="wh"><val>-</val></f><f name="punct"><val>-</val></f><f name="voy" var="start"/></fs></narg>
        <node cat="np" id="np_0" adj="no" type="subst">
          <narg type="top"><fs><f name="case"><val>nom</val></f><f name="wh"><val>-</val></f><f name="det"><val>plain</val><val>le</val></f><f name="agr"><fs><f name="num" var="num"/><f name="gen" var="gen"/><f name="pers" var="pers"/></fs></f><f name="voy" var="start"/><f name="elide" var="voy"/></fs></narg>
        </node>
        <node cat="vp" id="vp_" adj="yes" type="std">
          <node cat="v" id="v_" adj="yes" type="anchor">
            <narg type="top"><fs><f name="mode" var="mode"><val>ind</val><val>subj</val></f><f name="agr"><fs><f name="num" var="num"/><f name="gen" var="gen"/><f name="pers" var="pers"/></fs></f><f name="voy" var="voy"/></fs></narg>
            <narg type="bot"><fs><f name="obj"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></narg>
          </node>
          <node cat="ap" id="ap_1" adj="no" type="subst">
            <narg type="top"><fs><f name="agr"><fs><f name="gen" var="gen"/><f name="num" var="num"/></fs></f></fs></narg>
          </node>
        </node>
      </node>
    </tree>
    <tree name="ta1-rel0">
      <desc>Active, relativized subject: la fille qui est contente</desc>
      <node cat="np" id="np_r" adj="yes" type="std">
        <narg type="bot"><fs><f name="wh"><val>-</val></f><f name="agr" var="head"/><f name="det" var="det"/><f name="voy" var="first"/><f name="hum" var="hum"/></fs></narg>
        <node cat="np" id="np_0" adj="no" type="foot">
          <narg type="top"><fs><f name="case"><val>obl</val></f><f name="wh"><val>-</val></f><f name="agr"><fs var="head"><f name="num" var="num"/><f name="gen" var="gen"/><f name="pers" var="pers"/></fs></f><f name="det" var="det"/><f name="voy" var="first"/><f name="hum" var="hum"/></fs></narg>
        </node>
        <node cat="s" id="s_" adj="no" type="std">
          <node cat="rel" id="rel_" adj="no" type="subst">
            <narg type="top"><fs><f name="case"><val>nom</val></f></fs></narg>
          </node>
          <node cat="vp" id="vp_" adj="yes" type="std">
            <node cat="v" id="v_" adj="yes" type="anchor">
              <narg type="top"><fs><f name="mode"><val>ind</val></f><f name="agr"><fs><f name="num" var="num"/><f name="gen" var="gen"/><f name="pers" var="pers"/></fs></f></fs></narg>
              <narg type="bot"><fs><f name="obj"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></narg>
            </node>
            <node cat="ap" id="ap_1" adj="no" type="subst">
              <narg type="top"><fs><f name="agr"><fs><f name="gen" var="gen"/><f name="num" var="num"/></fs></f></fs></narg>
            </node>
          </node>
        </node>
      </node>
    </tree>
    <tree name="ta1-wh0">
      <desc>Active, questioned subject: qui est content ?</desc>
      <node cat="s" id="s_" adj="yes" type="std">
        <narg type="bot"><fs><f name="mode"><val>ind</val></f><f name="wh"><val>+</val></f><f name="punct"><val>-</val></f></fs></narg>
        <node cat="np" id="np_0" adj="no" type="subst">
          <narg type="top"><fs><f name="case"><val>nom</val></f><f name="wh"><val>+</val></f><f name="det"><val>plain</val><val>le</val></f><f name="agr"><fs><f name="num" var="num"/><f name="gen" var="gen"/><f name="pers" var="pers"/></fs></f></fs></narg>
        </node>
        <node cat="vp" id="vp_" adj="yes" type="std">
          <node cat="v" id="v_" adj="yes" type="anchor">
            <narg type="top"><fs><f name="mode"><val>ind</val></f><f name="agr"><fs><f name="num" var="num"/><f name="gen" var="gen"/><f name="pers" var="pers"/></fs></f></fs></narg>
            <narg type="bot"><fs><f name="obj"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></narg>
          </node>
          <node cat="ap" id="ap_1" adj="no" type="subst">
            <narg type="top"><fs><f name="agr"><fs><f name="gen" var="gen"/><f name="num" var="num"/></fs></f></fs></narg>
          </node>
        </node>
      </node>
    </tree>
    <tree name="ta1-inf0">
      <desc>Active, empty subject: Sabine veut être contente</desc>
      <node cat="s" id="s_" adj="no" type="std">
        <narg type="bot"><fs><f name="mode"><val>inf</val></f><f name="agr"><fs><f name="num" var="num"/><f name="gen" var="gen"/><f name="pers" var="pers"/></fs></f></fs></narg>
        <node cat="np" id="np_0" adj="no" type="std">
          <node cat="ε" adj="no" type="empty"/>
        </node>
        <node cat="vp" id="vp_" adj="yes" type="std">
          <node cat="v" id="v_" adj="yes" type="anchor">
            <narg type="top"><fs><f name="mode"><val>inf</val></f><f name="agr"><fs><f name="num" var="num"/><f name="gen" var="gen"/><f name="pers" var="pers"/></fs></f></fs></narg>
            <narg type="bot"><fs><f name="obj"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></narg>
          </node>
          <node cat="ap" id="ap_1" adj="no" type="subst">
            <narg type="top"><fs><f name="agr"><fs><f name="gen" var="gen"/><f name="num" var="num"/></fs></f></fs></narg>
          </node>
        </node>
      </node>
    </tree>
  </family>
  <family name="tdn1">
    <desc>Idioms with a frozen object, whose words are the co-anchors d_1 and n_1.</desc>
    <tree name="tdn1">
      <desc>Active, canonical: Yves prend la fuite</desc>
      <node cat="s" id="s_" adj="yes" type="std">
        <narg type="bot"><fs><f name="mode" var="mode"/><f name="wh"><val>-</val></f><f name="punct"><val>-</val></f><f name="voy" var="start"/></fs></narg>
        <node cat="np" id="np_0" adj="no" type="subst">
          <narg type="top"><fs><f name="case"><val>nom</val></f><f name="wh"><val>-</val></f><f name="det"><val>plain</val><val>le</val></f><f name="agr" var="agr"/><f name="voy" var="start"/><f name="elide" var="voy"/></fs></narg>
        </node>
        <node cat="vp" id="vp_" adj="yes" type="std">
          <node cat="v" id="v_" adj="yes" type="anchor">
            <narg type="top"><fs><f name="mode" var="mode"><val>ind</val><val>subj</val></f><f name="agr" var="agr"/><f name="voy" var="voy"/></fs></narg>
            <narg type="bot"><fs><f name="obj"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></narg>
          </node>
          <node cat="np" id="1" adj="no" type="std">
            <node cat="d" id="d_1" adj="no" type="coanchor"/>
            <node cat="n" id="n_1" adj="no" type="coanchor"/>
          </node>
        </node>
      </node>
    </tree>
    <tree name="tdn1-rel0">
      <desc>Active, relativized subject: le garçon qui prend la fuite</desc>
      <node cat="np" id="np_r" adj="yes" type="std">
        <narg type="bot"><fs><f name="wh"><val>-</val></f><f name="agr" var="agr"/><f name="det" var="det"/><f name="voy" var="first"/><f name="hum" var="hum"/></fs></narg>
        <node cat="np" id="np_0" adj="no" type="foot">
          <narg type="top"><fs><f name="case"><val>obl</val></f><f name="wh"><val>-</val></f><f name="agr" var="agr"/><f name="det" var="det"/><f name="voy" var="first"/><f name="hum" var="hum"/></fs></narg>
        </node>
        <node cat="s" id="s_" adj="no" type="std">
          <node cat="rel" id="rel_" adj="no" type="subst">
            <narg type="top"><fs><f name="case"><val>nom</val></f></fs></narg>
          </node>
          <node cat="vp" id="vp_" adj="yes" type="std">
            <node cat="v" id="v_" adj="yes" type="anchor">
              <narg type="top"><fs><f name="mode"><val>ind</val></f><f name="agr" var="agr"/></fs></narg>
              <narg type="bot"><fs><f name="obj"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></narg>
            </node>
            <node cat="np" id="1" adj="no" type="std">
              <node cat="d" id="d_1" adj="no" type="coanchor"/>
              <node cat="n" id="n_1" adj="no" type="coanchor"/>
            </node>
          </node>
        </node>
      </node>
    </tree>
    <tree name="tdn1-wh0">
      <desc>Active, questioned subject: qui prend la fuite ?</desc>
      <node cat="s" id="s_" adj="yes" type="std">
        <narg type="bot"><fs><f name="mode"><val>ind</val></f><f name="wh"><val>+</val></f><f name="punct"><val>-</val></f></fs></narg>
        <node cat="np" id="np_0" adj="no" type="subst">
          <narg type="top"><fs><f name="case"><val>nom</val></f><f name="wh"><val>+</val></f><f name="det"><val>plain</val><val>le</val></f><f name="agr" var="agr"/></fs></narg>
        </node>
        <node cat="vp" id="vp_" adj="yes" type="std">
          <node cat="v" id="v_" adj="yes" type="anchor">
            <narg type="top"><fs><f name="mode"><val>ind</val></f><f name="agr" var="agr"/></fs></narg>
            <narg type="bot"><fs><f name="obj"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></narg>
          </node>
          <node cat="np" id="1" adj="no" type="std">
            <node cat="d" id="d_1" adj="no" type="coanchor"/>
            <node cat="n" id="n_1" adj="no" type="coanchor"/>
          </node>
        </node>
      </node>
    </tree>
    <tree name="tdn1-inf0">
      <desc>Active, empty subject: Yves veut prendre la fuite</desc>
      <node cat="s" id="s_" adj="no" type="std">
        <narg type="bot"><fs><f name="mode"><val>inf</val></f><f name="agr" var="agr"/></fs></narg>
        <node cat="np" id="np_0" adj="no" type="std">
          <node cat="ε" adj="no" type="empty"/>
        </node>
        <node cat="vp" id="vp_" adj="yes" type="std">
          <node cat="v" id="v_" adj="yes" type="anchor">
            <narg type="top"><fs><f name="mode"><val>inf</val></f><f name="agr" var="agr"/></fs></narg>
            <narg type="bot"><fs><f name="obj"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></narg>
          </node>
          <node cat="np" id="1" adj="no" type="std">
            <node cat="d" id="d_1" adj="no" type="coanchor"/>
            <node cat="n" id="n_1" adj="no" type="coanchor"/>
          </node>
        </node>
      </node>
    </tree>
  </family>
  <group name="nouns">
    <desc>Noun phrases. The entry of a noun says at the root whether it is human.</desc>
    <tree name="np">
      <desc>A proper name: Yves</desc>
      <node cat="np" id="np_" adj="yes" type="std">
        <narg type="bot"><fs><f name="agr" var="agr"/><f name="voy" var="voy"/><f name="det"><val>plain</val></f><f name="wh"><val>-</val></f></fs></narg>
        <node cat="pn" id="pn_" adj="no" type="anchor">
          <narg type="top"><fs><f name="agr" var="agr"/><f name="voy" var="voy"/></fs></narg>
        </node>
      </node>
    </tree>
    <tree name="nppro">
      <desc>A personal or interrogative pronoun: elle, qui</desc>
      <node cat="np" id="np_" adj="yes" type="std">
        <narg type="bot"><fs><f name="agr" var="agr"/><f name="case" var="case"/><f name="wh" var="wh"/><f name="voy" var="voy"/><f name="elide" var="elide"/><f name="det"><val>plain</val></f></fs></narg>
        <node cat="pro" id="pro_" adj="no" type="anchor">
          <narg type="top"><fs><f name="agr" var="agr"/><f name="case" var="case"/><f name="wh" var="wh"/><f name="voy" var="voy"/><f name="elide" var="elide"/></fs></narg>
        </node>
      </node>
    </tree>
    <tree name="npdn">
      <desc>A common noun with its determiner: un livre</desc>
      <node cat="np" id="np_" adj="yes" type="std">
        <narg type="bot"><fs><f name="agr" var="agr"/><f name="det" var="det"/><f name="wh" var="wh"/><f name="voy" var="voy"/></fs></narg>
        <node cat="d" id="0" adj="no" type="subst">
          <narg type="top"><fs><f name="agr" var="agr"/><f name="det" var="det"/><f name="wh" var="wh"/><f name="voy" var="voy"/><f name="elide" var="next"/></fs></narg>
        </node>
        <node cat="n" id="n_" adj="yes" type="anchor">
          <narg type="top"><fs><f name="agr" var="agr"/><f name="voy" var="next"/></fs></narg>
          <narg type="bot"><fs><f name="pre"><val>-</val></f></fs></narg>
        </node>
      </node>
    </tree>
    <tree name="npn">
      <desc>A common noun whose article is part of the preposition: au garçon</desc>
      <node cat="np" id="np_" adj="yes" type="std">
        <narg type="bot"><fs><f name="agr" var="agr"/><f name="voy" var="voy"/><f name="det"><val>none</val></f><f name="wh"><val>-</val></f></fs></narg>
        <node cat="n" id="n_" adj="yes" type="anchor">
          <narg type="top"><fs><f name="agr" var="agr"/><f name="voy" var="voy"/></fs></narg>
          <narg type="bot"><fs><f name="pre"><val>-</val></f></fs></narg>
        </node>
      </node>
    </tree>
  </group>
  <group name="words">
    <desc>Words that are substituted into the trees of verbs and nouns.</desc>
    <tree name="d">
      <desc>A determiner: un</desc>
      <node cat="d" id="d_" adj="no" type="anchor"/>
    </tree>
    <tree name="p">
      <desc>A preposition that a verb governs: à</desc>
      <node cat="p" id="p_" adj="no" type="anchor"/>
    </tree>
    <tree name="c">
      <desc>A complementizer: que</desc>
      <node cat="c" id="c_" adj="no" type="anchor"/>
    </tree>
    <tree name="cl">
      <desc>An object clitic: le, lui</desc>
      <node cat="cl" id="cl_" adj="no" type="anchor"/>
    </tree>
    <tree name="rel">
      <desc>A relative pronoun: qui, que</desc>
      <node cat="rel" id="rel_" adj="no" type="anchor"/>
    </tree>
    <tree name="cop">
      <desc>The auxiliary of the passive: est, a été</desc>
      <node cat="cop" id="cop_" adj="yes" type="std">
        <narg type="bot"><fs><f name="mode" var="mode"/><f name="agr" var="agr"/><f name="voy" var="voy"/></fs></narg>
        <node cat="v" id="v_" adj="yes" type="anchor">
          <narg type="top"><fs><f name="mode" var="mode"/><f name="agr" var="agr"/><f name="voy" var="voy"/></fs></narg>
        </node>
      </node>
    </tree>
    <tree name="ap">
      <desc>An adjective as predicate: contente</desc>
      <node cat="ap" id="ap_" adj="yes" type="std">
        <narg type="bot"><fs><f name="agr" var="agr"/></fs></narg>
        <node cat="adj" id="adj_" adj="yes" type="anchor">
          <narg type="top"><fs><f name="agr" var="agr"/><f name="elide"><val>-</val></f></fs></narg>
        </node>
      </node>
    </tree>
  </group>
  <group name="modifiers">
    <desc>Auxiliary trees. A name spells the leaves from left to right.</desc>
    <tree name="an">
      <desc>An adjective before the noun: joli livre</desc>
      <node cat="n" id="n_r" adj="yes" type="std">
        <narg type="bot"><fs><f name="agr" var="agr"/><f name="voy" var="voy"/><f name="pre"><val>+</val></f></fs></narg>
        <node cat="adj" id="adj_" adj="yes" type="anchor">
          <narg type="top"><fs><f name="agr" var="agr"/><f name="voy" var="voy"/><f name="elide" var="next"/></fs></narg>
        </node>
        <node cat="n" id="n_f" adj="no" type="foot">
          <narg type="top"><fs><f name="agr" var="agr"/><f name="voy" var="next"/></fs></narg>
        </node>
      </node>
    </tree>
    <tree name="na">
      <desc>An adjective after the noun: livre rouge. It adjoins below those that stand before the noun, so
that "joli livre rouge" has one derivation.</desc>
      <node cat="n" id="n_r" adj="yes" type="std">
        <narg type="bot"><fs><f name="agr" var="agr"/><f name="voy" var="voy"/><f name="pre"><val>-</val></f></fs></narg>
        <node cat="n" id="n_f" adj="no" type="foot">
          <narg type="top"><fs><f name="agr" var="agr"/><f name="voy" var="voy"/><f name="pre"><val>-</val></f></fs></narg>
        </node>
        <node cat="adj" id="adj_" adj="yes" type="anchor">
          <narg type="top"><fs><f name="agr" var="agr"/><f name="elide"><val>-</val></f></fs></narg>
        </node>
      </node>
    </tree>
    <tree name="adva">
      <desc>An adverb of degree: très joli</desc>
      <node cat="adj" id="adj_r" adj="yes" type="std">
        <narg type="bot"><fs><f name="agr" var="agr"/><f name="elide" var="elide"/><f name="voy" var="voy"/></fs></narg>
        <node cat="adv" id="adv_" adj="no" type="anchor">
          <narg type="top"><fs><f name="voy" var="voy"/></fs></narg>
        </node>
        <node cat="adj" id="adj_f" adj="no" type="foot">
          <narg type="top"><fs><f name="agr" var="agr"/><f name="elide" var="elide"/></fs></narg>
        </node>
      </node>
    </tree>
    <tree name="vadv">
      <desc>An adverb right after the verb or its auxiliary: lit souvent un livre</desc>
      <node cat="v" id="v_r" adj="yes" type="std">
        <node cat="v" id="v_f" adj="no" type="foot">
          <narg type="top"><fs><f name="mode"><val>ind</val><val>subj</val><val>inf</val></f></fs></narg>
        </node>
        <node cat="adv" id="adv_" adj="no" type="anchor"/>
      </node>
      <equation node_id="v_r" type="bot" path="mode"><ref node_id="v_f" type="top" path="mode"/></equation>
      <equation node_id="v_r" type="bot" path="agr"><ref node_id="v_f" type="top" path="agr"/></equation>
      <equation node_id="v_r" type="bot" path="voy"><ref node_id="v_f" type="top" path="voy"/></equation>
    </tree>
    <tree name="vpadv">
      <desc>An adverb after the verb phrase: lit un livre ici</desc>
      <node cat="vp" id="vp_r" adj="yes" type="std">
        <node cat="vp" id="vp_f" adj="no" type="foot"/>
        <node cat="adv" id="adv_" adj="no" type="anchor"/>
      </node>
    </tree>
    <tree name="advs">
      <desc>An adverb before the clause: demain Yves part</desc>
      <node cat="s" id="s_r" adj="yes" type="std">
        <narg type="bot"><fs><f name="wh"><val>-</val></f><f name="punct"><val>-</val></f><f name="voy" var="voy"/></fs></narg>
        <node cat="adv" id="adv_" adj="no" type="anchor">
          <narg type="top"><fs><f name="voy" var="voy"/></fs></narg>
        </node>
        <node cat="s" id="s_f" adj="no" type="foot">
          <narg type="top"><fs><f name="mode"><val>ind</val><val>subj</val></f><f name="wh"><val>-</val></f><f name="punct"><val>-</val></f></fs></narg>
        </node>
      </node>
      <equation node_id="s_r" type="bot" path="mode"><ref node_id="s_f" type="top" path="mode"/></equation>
    </tree>
    <tree name="nppn">
      <desc>A prepositional phrase that modifies a noun phrase: [la fille] avec un télescope</desc>
      <node cat="np" id="np_r" adj="yes" type="std">
        <narg type="bot"><fs><f name="wh"><val>-</val></f></fs></narg>
        <node cat="np" id="np_f" adj="no" type="foot">
          <narg type="top"><fs><f name="case"><val>obl</val></f><f name="wh"><val>-</val></f></fs></narg>
        </node>
        <node cat="pp" id="pp_" adj="yes" type="std">
          <node cat="p" id="p_" adj="no" type="anchor">
            <narg type="top"><fs><f name="agr" var="agr"/><f name="det" var="det"/><f name="elide" var="next"/></fs></narg>
          </node>
          <node cat="np" id="np_1" adj="no" type="subst">
            <narg type="top"><fs><f name="case"><val>obl</val></f><f name="wh"><val>-</val></f><f name="agr" var="agr"/><f name="det" var="det"/><f name="voy" var="next"/></fs></narg>
          </node>
        </node>
      </node>
      <equation node_id="np_r" type="bot" path="agr"><ref node_id="np_f" type="top" path="agr"/></equation>
      <equation node_id="np_r" type="bot" path="det"><ref node_id="np_f" type="top" path="det"/></equation>
      <equation node_id="np_r" type="bot" path="voy"><ref node_id="np_f" type="top" path="voy"/></equation>
      <equation node_id="np_r" type="bot" path="hum"><ref node_id="np_f" type="top" path="hum"/></equation>
    </tree>
    <tree name="vppn">
      <desc>A prepositional phrase that modifies a verb phrase: [regarde la fille] avec un télescope</desc>
      <node cat="vp" id="vp_r" adj="yes" type="std">
        <node cat="vp" id="vp_f" adj="no" type="foot"/>
        <node cat="pp" id="pp_" adj="yes" type="std">
          <node cat="p" id="p_" adj="no" type="anchor">
            <narg type="top"><fs><f name="agr" var="agr"/><f name="det" var="det"/><f name="elide" var="next"/></fs></narg>
          </node>
          <node cat="np" id="np_1" adj="no" type="subst">
            <narg type="top"><fs><f name="case"><val>obl</val></f><f name="wh"><val>-</val></f><f name="agr" var="agr"/><f name="det" var="det"/><f name="voy" var="next"/></fs></narg>
          </node>
        </node>
      </node>
    </tree>
    <tree name="auxv">
      <desc>The auxiliary of compound tenses: a donné, est partie. Its entry says what the participle agrees with.</desc>
      <node cat="v" id="v_r" adj="yes" type="std">
        <node cat="v" id="v_" adj="yes" type="anchor">
          <narg type="bot"><fs><f name="mode"><val>ind</val><val>subj</val><val>inf</val></f></fs></narg>
        </node>
        <node cat="v" id="v_f" adj="no" type="foot">
          <narg type="top"><fs><f name="mode"><val>ppart</val></f></fs></narg>
        </node>
      </node>
      <equation node_id="v_r" type="bot" path="mode"><ref node_id="v_" type="top" path="mode"/></equation>
      <equation node_id="v_r" type="bot" path="agr"><ref node_id="v_" type="top" path="agr"/></equation>
      <equation node_id="v_r" type="bot" path="voy"><ref node_id="v_" type="top" path="voy"/></equation>
    </tree>
    <tree name="spunct">
      <desc>The mark at the end of a sentence, which may be left out.</desc>
      <node cat="s" id="s_r" adj="yes" type="std">
        <narg type="bot"><fs><f name="mode"><val>ind</val></f><f name="punct"><val>+</val></f></fs></narg>
        <node cat="s" id="s_f" adj="no" type="foot">
          <narg type="top"><fs><f name="mode"><val>ind</val></f><f name="wh" var="wh"/><f name="punct"><val>-</val></f></fs></narg>
        </node>
        <node cat="punct" id="punct_" adj="no" type="anchor">
          <narg type="top"><fs><f name="wh" var="wh"/></fs></narg>
        </node>
      </node>
    </tree>
  </group>
  <lemma cat="v" name="donner">
    <desc>The preposition is à or one of its contractions. With a dative clitic there is none.</desc>
    <anchor tree_id="family[@name=tn1pn2]" templates="#agentive">
      <coanchor node_id="p_2"><lex>à</lex><lex>au</lex><lex>aux</lex></coanchor>
      <equation node_id="np_2" type="top" path="hum"><val>+</val></equation>
    </anchor>
    <anchor tree_id="tree[@name=tn1pn2-cl2]" templates="#agentive"/>
    <anchor tree_id="tree[@name=tn1pn2-cl1-cl2]" templates="#agentive"/>
    <anchor tree_id="tree[@name=tn1pn2-pass-cl2]" templates="#agentive"/>
    <anchor tree_id="tree[@name=tn1pn2-pass-no0-cl2]" templates="#avoir"/>
  </lemma>
  <lemma cat="v" name="montrer">
    <anchor tree_id="family[@name=tn1pn2]" templates="#agentive">
      <coanchor node_id="p_2"><lex>à</lex><lex>au</lex><lex>aux</lex></coanchor>
      <equation node_id="np_2" type="top" path="hum"><val>+</val></equation>
    </anchor>
    <anchor tree_id="tree[@name=tn1pn2-cl2]" templates="#agentive"/>
    <anchor tree_id="tree[@name=tn1pn2-cl1-cl2]" templates="#agentive"/>
    <anchor tree_id="tree[@name=tn1pn2-pass-cl2]" templates="#agentive"/>
    <anchor tree_id="tree[@name=tn1pn2-pass-no0-cl2]" templates="#avoir"/>
  </lemma>
  <lemma cat="v" name="prêter">
    <anchor tree_id="family[@name=tn1pn2]" templates="#agentive">
      <coanchor node_id="p_2"><lex>à</lex><lex>au</lex><lex>aux</lex></coanchor>
      <equation node_id="np_2" type="top" path="hum"><val>+</val></equation>
    </anchor>
    <anchor tree_id="tree[@name=tn1pn2-cl2]" templates="#agentive"/>
    <anchor tree_id="tree[@name=tn1pn2-cl1-cl2]" templates="#agentive"/>
    <anchor tree_id="tree[@name=tn1pn2-pass-cl2]" templates="#agentive"/>
    <anchor tree_id="tree[@name=tn1pn2-pass-no0-cl2]" templates="#avoir"/>
  </lemma>
  <lemma cat="v" name="livrer">
    <anchor tree_id="family[@name=tn1pn2]" templates="#agentive">
      <coanchor node_id="p_2"><lex>à</lex><lex>au</lex><lex>aux</lex></coanchor>
      <equation node_id="np_2" type="top" path="hum"><val>+</val></equation>
    </anchor>
    <anchor tree_id="tree[@name=tn1pn2-cl2]" templates="#agentive"/>
    <anchor tree_id="tree[@name=tn1pn2-cl1-cl2]" templates="#agentive"/>
    <anchor tree_id="tree[@name=tn1pn2-pass-cl2]" templates="#agentive"/>
    <anchor tree_id="tree[@name=tn1pn2-pass-no0-cl2]" templates="#avoir"/>
  </lemma>
  <lemma cat="v" name="offrir">
    <anchor tree_id="family[@name=tn1pn2]" templates="#agentive">
      <coanchor node_id="p_2"><lex>à</lex><lex>au</lex><lex>aux</lex></coanchor>
      <equation node_id="np_2" type="top" path="hum"><val>+</val></equation>
    </anchor>
    <anchor tree_id="tree[@name=tn1pn2-cl2]" templates="#agentive"/>
    <anchor tree_id="tree[@name=tn1pn2-cl1-cl2]" templates="#agentive"/>
    <anchor tree_id="tree[@name=tn1pn2-pass-cl2]" templates="#agentive"/>
    <anchor tree_id="tree[@name=tn1pn2-pass-no0-cl2]" templates="#avoir"/>
  </lemma>
  <lemma cat="v" name="écrire">
    <anchor tree_id="family[@name=tn1]" templates="#agentive"/>
    <anchor tree_id="family[@name=tn1pn2]" templates="#agentive">
      <coanchor node_id="p_2"><lex>à</lex><lex>au</lex><lex>aux</lex></coanchor>
      <equation node_id="np_2" type="top" path="hum"><val>+</val></equation>
    </anchor>
    <anchor tree_id="tree[@name=tn1pn2-cl2]" templates="#agentive"/>
    <anchor tree_id="tree[@name=tn1pn2-cl1-cl2]" templates="#agentive"/>
    <anchor tree_id="tree[@name=tn1pn2-pass-cl2]" templates="#agentive"/>
    <anchor tree_id="tree[@name=tn1pn2-pass-no0-cl2]" templates="#avoir"/>
  </lemma>
  <lemma cat="v" name="poser">
    <anchor tree_id="family[@name=tn1pn2]" templates="#agentive">
      <coanchor node_id="p_2"><lex>sur</lex></coanchor>
    </anchor>
  </lemma>
  <lemma cat="v" name="parler">
    <anchor tree_id="family[@name=t0]" templates="#agentive"/>
    <anchor tree_id="family[@name=tpn1]" templates="#agentive">
      <coanchor node_id="p_1"><lex>à</lex><lex>au</lex><lex>aux</lex></coanchor>
      <equation node_id="np_1" type="top" path="hum"><val>+</val></equation>
    </anchor>
    <anchor tree_id="tree[@name=tpn1-cl1]" templates="#agentive"/>
    <anchor tree_id="family[@name=tpn1]" templates="#agentive">
      <coanchor node_id="p_1"><lex>de</lex><lex>d'</lex><lex>du</lex><lex>des</lex></coanchor>
    </anchor>
  </lemma>
  <lemma cat="v" name="téléphoner">
    <anchor tree_id="family[@name=tpn1]" templates="#agentive">
      <coanchor node_id="p_1"><lex>à</lex><lex>au</lex><lex>aux</lex></coanchor>
      <equation node_id="np_1" type="top" path="hum"><val>+</val></equation>
    </anchor>
    <anchor tree_id="tree[@name=tpn1-cl1]" templates="#agentive"/>
  </lemma>
  <lemma cat="v" name="rêver">
    <anchor tree_id="family[@name=t0]" templates="#avoir"/>
    <anchor tree_id="family[@name=tpn1]" templates="#avoir">
      <coanchor node_id="p_1"><lex>de</lex><lex>d'</lex><lex>du</lex><lex>des</lex></coanchor>
    </anchor>
  </lemma>
  <lemma cat="v" name="penser">
    <desc>Its à is no dative: *Yves lui pense.</desc>
    <anchor tree_id="family[@name=ts1]" templates="#agentive">
      <equation node_id="s_1" type="top" path="mode"><val>ind</val></equation>
    </anchor>
    <anchor tree_id="family[@name=tpn1]" templates="#agentive">
      <coanchor node_id="p_1"><lex>à</lex><lex>au</lex><lex>aux</lex></coanchor>
    </anchor>
  </lemma>
  <lemma cat="v" name="croire">
    <anchor tree_id="family[@name=ts1]" templates="#agentive">
      <equation node_id="s_1" type="top" path="mode"><val>ind</val></equation>
    </anchor>
    <anchor tree_id="family[@name=tn1]" templates="#agentive"/>
  </lemma>
  <lemma cat="v" name="dire">
    <anchor tree_id="family[@name=ts1]" templates="#agentive">
      <equation node_id="s_1" type="top" path="mode"><val>ind</val></equation>
    </anchor>
  </lemma>
  <lemma cat="v" name="vouloir">
    <anchor tree_id="family[@name=tinf1]" templates="#avoir"/>
    <anchor tree_id="family[@name=ts1]" templates="#agentive">
      <equation node_id="s_1" type="top" path="mode"><val>subj</val></equation>
    </anchor>
    <anchor tree_id="family[@name=tn1]" templates="#avoir"/>
  </lemma>
  <lemma cat="v" name="souhaiter">
    <anchor tree_id="family[@name=tinf1]" templates="#agentive"/>
    <anchor tree_id="family[@name=ts1]" templates="#agentive">
      <equation node_id="s_1" type="top" path="mode"><val>subj</val></equation>
    </anchor>
  </lemma>
  <lemma cat="v" name="pouvoir">
    <anchor tree_id="family[@name=tinf1]" templates="#avoir"/>
  </lemma>
  <lemma cat="v" name="devoir">
    <anchor tree_id="family[@name=tinf1]" templates="#avoir"/>
  </lemma>
  <lemma cat="v" name="aimer">
    <anchor tree_id="family[@name=tn1]" templates="#avoir"/>
    <anchor tree_id="family[@name=tinf1]" templates="#avoir"/>
  </lemma>
  <lemma cat="v" name="regarder">
    <anchor tree_id="family[@name=tn1]" templates="#avoir"/>
  </lemma>
  <lemma cat="v" name="voir">
    <anchor tree_id="family[@name=tn1]" templates="#avoir"/>
  </lemma>
  <lemma cat="v" name="chercher">
    <anchor tree_id="family[@name=tn1]" templates="#avoir"/>
  </lemma>
  <lemma cat="v" name="trouver">
    <anchor tree_id="family[@name=tn1]" templates="#avoir"/>
  </lemma>
  <lemma cat="v" name="écouter">
    <anchor tree_id="family[@name=tn1]" templates="#avoir"/>
  </lemma>
  <lemma cat="v" name="porter">
    <anchor tree_id="family[@name=tn1]" templates="#avoir"/>
  </lemma>
  <lemma cat="v" name="fermer">
    <anchor tree_id="family[@name=tn1]" templates="#avoir"/>
  </lemma>
  <lemma cat="v" name="voiler">
    <anchor tree_id="family[@name=tn1]" templates="#avoir"/>
  </lemma>
  <lemma cat="v" name="manger">
    <anchor tree_id="family[@name=t0]" templates="#avoir"/>
    <anchor tree_id="family[@name=tn1]" templates="#avoir"/>
  </lemma>
  <lemma cat="v" name="lire">
    <anchor tree_id="family[@name=t0]" templates="#agentive"/>
    <anchor tree_id="family[@name=tn1]" templates="#agentive"/>
  </lemma>
  <lemma cat="v" name="chanter">
    <anchor tree_id="family[@name=t0]" templates="#avoir"/>
    <anchor tree_id="family[@name=tn1]" templates="#avoir"/>
  </lemma>
  <lemma cat="v" name="prendre">
    <anchor tree_id="family[@name=tn1]" templates="#avoir"/>
    <anchor tree_id="family[@name=tdn1]" templates="#agentive">
      <coanchor node_id="d_1"><lex>la</lex></coanchor>
      <coanchor node_id="n_1"><lex>fuite</lex></coanchor>
    </anchor>
  </lemma>
  <lemma cat="v" name="casser">
    <anchor tree_id="family[@name=tn1]" templates="#avoir"/>
    <anchor tree_id="family[@name=tdn1]" templates="#agentive">
      <coanchor node_id="d_1"><lex>la</lex></coanchor>
      <coanchor node_id="n_1"><lex>croûte</lex></coanchor>
    </anchor>
  </lemma>
  <lemma cat="v" name="dormir">
    <anchor tree_id="family[@name=t0]" templates="#avoir"/>
  </lemma>
  <lemma cat="v" name="marcher">
    <anchor tree_id="family[@name=t0]" templates="#avoir"/>
  </lemma>
  <lemma cat="v" name="partir">
    <anchor tree_id="family[@name=t0]" templates="#etre"/>
  </lemma>
  <lemma cat="v" name="arriver">
    <anchor tree_id="family[@name=t0]" templates="#etre"/>
  </lemma>
  <lemma cat="v" name="tomber">
    <anchor tree_id="family[@name=t0]" templates="#etre"/>
  </lemma>
  <lemma cat="v" name="sembler">
    <anchor tree_id="family[@name=ta1]" templates="#avoir"/>
    <anchor tree_id="family[@name=tinf1]" templates="#avoir"/>
  </lemma>
  <lemma cat="v" name="être">
    <desc>The copula, the auxiliary of the passive, and that of compound tenses, with which the
participle agrees with the subject.</desc>
    <anchor tree_id="family[@name=ta1]" templates="#avoir"/>
    <anchor tree_id="tree[@name=cop]" templates="#avoir"/>
    <anchor tree_id="tree[@name=auxv]">
      <equation node_id="v_f" type="top" path="aux"><val>etre</val></equation>
      <equation node_id="v_f" type="top" path="part gen"><ref node_id="v_" type="top" path="agr gen"/></equation>
      <equation node_id="v_f" type="top" path="part num"><ref node_id="v_" type="top" path="agr num"/></equation>
    </anchor>
  </lemma>
  <lemma cat="v" name="avoir">
    <desc>As a full verb it has no passive, so it selects the active trees by name. As an auxiliary it
makes the participle agree with an object that stands before it.</desc>
    <anchor tree_id="tree[@name=tn1]" templates="#avoir"/>
    <anchor tree_id="tree[@name=tn1-rel0]" templates="#avoir"/>
    <anchor tree_id="tree[@name=tn1-wh0]" templates="#avoir"/>
    <anchor tree_id="tree[@name=tn1-inf0]" templates="#avoir"/>
    <anchor tree_id="tree[@name=tn1-rel1]" templates="#avoir"/>
    <anchor tree_id="tree[@name=tn1-wh1]" templates="#avoir"/>
    <anchor tree_id="tree[@name=tn1-cl1]" templates="#avoir"/>
    <anchor tree_id="tree[@name=auxv]">
      <equation node_id="v_f" type="top" path="aux"><val>avoir</val></equation>
      <equation node_id="v_f" type="top" path="part"><ref node_id="v_f" type="top" path="obj"/></equation>
    </anchor>
  </lemma>
  <lemma cat="pn" name="Yves">
    <anchor tree_id="tree[@name=np]" templates="#human"/>
  </lemma>
  <lemma cat="pn" name="Jean">
    <anchor tree_id="tree[@name=np]" templates="#human"/>
  </lemma>
  <lemma cat="pn" name="Pierre">
    <anchor tree_id="tree[@name=np]" templates="#human"/>
  </lemma>
  <lemma cat="pn" name="Paul">
    <anchor tree_id="tree[@name=np]" templates="#human"/>
  </lemma>
  <lemma cat="pn" name="Antoine">
    <anchor tree_id="tree[@name=np]" templates="#human"/>
  </lemma>
  <lemma cat="pn" name="Sabine">
    <anchor tree_id="tree[@name=np]" templates="#human"/>
  </lemma>
  <lemma cat="pn" name="Marie">
    <anchor tree_id="tree[@name=np]" templates="#human"/>
  </lemma>
  <lemma cat="pn" name="Anne">
    <anchor tree_id="tree[@name=np]" templates="#human"/>
  </lemma>
  <lemma cat="pn" name="Claire">
    <anchor tree_id="tree[@name=np]" templates="#human"/>
  </lemma>
  <lemma cat="pn" name="Paris">
    <anchor tree_id="tree[@name=np]" templates="#thing"/>
  </lemma>
  <lemma cat="pn" name="Lyon">
    <anchor tree_id="tree[@name=np]" templates="#thing"/>
  </lemma>
  <lemma cat="n" name="garçon">
    <anchor tree_id="tree[@name=npdn]" templates="#human"/>
    <anchor tree_id="tree[@name=npn]" templates="#human"/>
  </lemma>
  <lemma cat="n" name="homme">
    <anchor tree_id="tree[@name=npdn]" templates="#human"/>
    <anchor tree_id="tree[@name=npn]" templates="#human"/>
  </lemma>
  <lemma cat="n" name="ami">
    <anchor tree_id="tree[@name=npdn]" templates="#human"/>
    <anchor tree_id="tree[@name=npn]" templates="#human"/>
  </lemma>
  <lemma cat="n" name="professeur">
    <anchor tree_id="tree[@name=npdn]" templates="#human"/>
    <anchor tree_id="tree[@name=npn]" templates="#human"/>
  </lemma>
  <lemma cat="n" name="étudiant">
    <anchor tree_id="tree[@name=npdn]" templates="#human"/>
    <anchor tree_id="tree[@name=npn]" templates="#human"/>
  </lemma>
  <lemma cat="n" name="voisin">
    <anchor tree_id="tree[@name=npdn]" templates="#human"/>
    <anchor tree_id="tree[@name=npn]" templates="#human"/>
  </lemma>
  <lemma cat="n" name="enfant">
    <anchor tree_id="tree[@name=npdn]" templates="#human"/>
    <anchor tree_id="tree[@name=npn]" templates="#human"/>
  </lemma>
  <lemma cat="n" name="élève">
    <anchor tree_id="tree[@name=npdn]" templates="#human"/>
    <anchor tree_id="tree[@name=npn]" templates="#human"/>
  </lemma>
  <lemma cat="n" name="fille">
    <anchor tree_id="tree[@name=npdn]" templates="#human"/>
    <anchor tree_id="tree[@name=npn]" templates="#human"/>
  </lemma>
  <lemma cat="n" name="femme">
    <anchor tree_id="tree[@name=npdn]" templates="#human"/>
    <anchor tree_id="tree[@name=npn]" templates="#human"/>
  </lemma>
  <lemma cat="n" name="amie">
    <anchor tree_id="tree[@name=npdn]" templates="#human"/>
    <anchor tree_id="tree[@name=npn]" templates="#human"/>
  </lemma>
  <lemma cat="n" name="voisine">
    <anchor tree_id="tree[@name=npdn]" templates="#human"/>
    <anchor tree_id="tree[@name=npn]" templates="#human"/>
  </lemma>
  <lemma cat="n" name="belle">
    <anchor tree_id="tree[@name=npdn]" templates="#human"/>
    <anchor tree_id="tree[@name=npn]" templates="#human"/>
  </lemma>
  <lemma cat="n" name="livre">
    <anchor tree_id="tree[@name=npdn]" templates="#thing"/>
    <anchor tree_id="tree[@name=npn]" templates="#thing"/>
  </lemma>
  <lemma cat="n" name="chat">
    <anchor tree_id="tree[@name=npdn]" templates="#thing"/>
    <anchor tree_id="tree[@name=npn]" templates="#thing"/>
  </lemma>
  <lemma cat="n" name="chien">
    <anchor tree_id="tree[@name=npdn]" templates="#thing"/>
    <anchor tree_id="tree[@name=npn]" templates="#thing"/>
  </lemma>
  <lemma cat="n" name="oiseau">
    <anchor tree_id="tree[@name=npdn]" templates="#thing"/>
    <anchor tree_id="tree[@name=npn]" templates="#thing"/>
  </lemma>
  <lemma cat="n" name="jardin">
    <anchor tree_id="tree[@name=npdn]" templates="#thing"/>
    <anchor tree_id="tree[@name=npn]" templates="#thing"/>
  </lemma>
  <lemma cat="n" name="parc">
    <anchor tree_id="tree[@name=npdn]" templates="#thing"/>
    <anchor tree_id="tree[@name=npn]" templates="#thing"/>
  </lemma>
  <lemma cat="n" name="télescope">
    <anchor tree_id="tree[@name=npdn]" templates="#thing"/>
    <anchor tree_id="tree[@name=npn]" templates="#thing"/>
  </lemma>
  <lemma cat="n" name="cadeau">
    <anchor tree_id="tree[@name=npdn]" templates="#thing"/>
    <anchor tree_id="tree[@name=npn]" templates="#thing"/>
  </lemma>
  <lemma cat="n" name="gâteau">
    <anchor tree_id="tree[@name=npdn]" templates="#thing"/>
    <anchor tree_id="tree[@name=npn]" templates="#thing"/>
  </lemma>
  <lemma cat="n" name="journal">
    <anchor tree_id="tree[@name=npdn]" templates="#thing"/>
    <anchor tree_id="tree[@name=npn]" templates="#thing"/>
  </lemma>
  <lemma cat="n" name="arbre">
    <anchor tree_id="tree[@name=npdn]" templates="#thing"/>
    <anchor tree_id="tree[@name=npn]" templates="#thing"/>
  </lemma>
  <lemma cat="n" name="voile">
    <anchor tree_id="tree[@name=npdn]" templates="#thing"/>
    <anchor tree_id="tree[@name=npn]" templates="#thing"/>
  </lemma>
  <lemma cat="n" name="lettre">
    <anchor tree_id="tree[@name=npdn]" templates="#thing"/>
    <anchor tree_id="tree[@name=npn]" templates="#thing"/>
  </lemma>
  <lemma cat="n" name="pomme">
    <anchor tree_id="tree[@name=npdn]" templates="#thing"/>
    <anchor tree_id="tree[@name=npn]" templates="#thing"/>
  </lemma>
  <lemma cat="n" name="table">
    <anchor tree_id="tree[@name=npdn]" templates="#thing"/>
    <anchor tree_id="tree[@name=npn]" templates="#thing"/>
  </lemma>
  <lemma cat="n" name="maison">
    <anchor tree_id="tree[@name=npdn]" templates="#thing"/>
    <anchor tree_id="tree[@name=npn]" templates="#thing"/>
  </lemma>
  <lemma cat="n" name="fleur">
    <anchor tree_id="tree[@name=npdn]" templates="#thing"/>
    <anchor tree_id="tree[@name=npn]" templates="#thing"/>
  </lemma>
  <lemma cat="n" name="histoire">
    <anchor tree_id="tree[@name=npdn]" templates="#thing"/>
    <anchor tree_id="tree[@name=npn]" templates="#thing"/>
  </lemma>
  <lemma cat="n" name="école">
    <anchor tree_id="tree[@name=npdn]" templates="#thing"/>
    <anchor tree_id="tree[@name=npn]" templates="#thing"/>
  </lemma>
  <lemma cat="n" name="chanson">
    <anchor tree_id="tree[@name=npdn]" templates="#thing"/>
    <anchor tree_id="tree[@name=npn]" templates="#thing"/>
  </lemma>
  <lemma cat="n" name="porte">
    <anchor tree_id="tree[@name=npdn]" templates="#thing"/>
    <anchor tree_id="tree[@name=npn]" templates="#thing"/>
  </lemma>
  <lemma cat="n" name="ferme">
    <anchor tree_id="tree[@name=npdn]" templates="#thing"/>
    <anchor tree_id="tree[@name=npn]" templates="#thing"/>
  </lemma>
  <lemma cat="n" name="souris">
    <anchor tree_id="tree[@name=npdn]" templates="#thing"/>
    <anchor tree_id="tree[@name=npn]" templates="#thing"/>
  </lemma>
  <lemma cat="n" name="colline">
    <anchor tree_id="tree[@name=npdn]" templates="#thing"/>
    <anchor tree_id="tree[@name=npn]" templates="#thing"/>
  </lemma>
  <lemma cat="adj" name="joli">
    <anchor tree_id="tree[@name=an]"/>
    <anchor tree_id="tree[@name=ap]"/>
  </lemma>
  <lemma cat="adj" name="petit">
    <anchor tree_id="tree[@name=an]"/>
    <anchor tree_id="tree[@name=ap]"/>
  </lemma>
  <lemma cat="adj" name="grand">
    <anchor tree_id="tree[@name=an]"/>
    <anchor tree_id="tree[@name=ap]"/>
  </lemma>
  <lemma cat="adj" name="jeune">
    <anchor tree_id="tree[@name=an]"/>
    <anchor tree_id="tree[@name=ap]"/>
  </lemma>
  <lemma cat="adj" name="beau">
    <anchor tree_id="tree[@name=an]"/>
    <anchor tree_id="tree[@name=ap]"/>
  </lemma>
  <lemma cat="adj" name="vieux">
    <anchor tree_id="tree[@name=an]"/>
    <anchor tree_id="tree[@name=ap]"/>
  </lemma>
  <lemma cat="adj" name="bon">
    <anchor tree_id="tree[@name=an]"/>
    <anchor tree_id="tree[@name=ap]"/>
  </lemma>
  <lemma cat="adj" name="rouge">
    <anchor tree_id="tree[@name=na]"/>
    <anchor tree_id="tree[@name=ap]"/>
  </lemma>
  <lemma cat="adj" name="noir">
    <anchor tree_id="tree[@name=na]"/>
    <anchor tree_id="tree[@name=ap]"/>
  </lemma>
  <lemma cat="adj" name="vert">
    <anchor tree_id="tree[@name=na]"/>
    <anchor tree_id="tree[@name=ap]"/>
  </lemma>
  <lemma cat="adj" name="content">
    <anchor tree_id="tree[@name=na]"/>
    <anchor tree_id="tree[@name=ap]"/>
  </lemma>
  <lemma cat="adj" name="intelligent">
    <anchor tree_id="tree[@name=na]"/>
    <anchor tree_id="tree[@name=ap]"/>
  </lemma>
  <lemma cat="adj" name="ferme">
    <anchor tree_id="tree[@name=na]"/>
    <anchor tree_id="tree[@name=ap]"/>
  </lemma>
  <lemma cat="adj" name="blanc">
    <anchor tree_id="tree[@name=na]"/>
    <anchor tree_id="tree[@name=ap]"/>
  </lemma>
  <lemma cat="adj" name="heureux">
    <anchor tree_id="tree[@name=na]"/>
    <anchor tree_id="tree[@name=ap]"/>
  </lemma>
  <lemma cat="adj" name="énorme">
    <anchor tree_id="tree[@name=an]"/>
    <anchor tree_id="tree[@name=na]"/>
    <anchor tree_id="tree[@name=ap]"/>
  </lemma>
  <lemma cat="adj" name="ancien">
    <anchor tree_id="tree[@name=an]"/>
    <anchor tree_id="tree[@name=na]"/>
    <anchor tree_id="tree[@name=ap]"/>
  </lemma>
  <lemma cat="adv" name="très">
    <anchor tree_id="tree[@name=adva]"/>
  </lemma>
  <lemma cat="adv" name="trop">
    <anchor tree_id="tree[@name=adva]"/>
  </lemma>
  <lemma cat="adv" name="assez">
    <anchor tree_id="tree[@name=adva]"/>
  </lemma>
  <lemma cat="adv" name="souvent">
    <anchor tree_id="tree[@name=vadv]"/>
  </lemma>
  <lemma cat="adv" name="toujours">
    <anchor tree_id="tree[@name=vadv]"/>
  </lemma>
  <lemma cat="adv" name="bien">
    <anchor tree_id="tree[@name=vadv]"/>
  </lemma>
  <lemma cat="adv" name="déjà">
    <anchor tree_id="tree[@name=vadv]"/>
  </lemma>
  <lemma cat="adv" name="hier">
    <anchor tree_id="tree[@name=vpadv]"/>
    <anchor tree_id="tree[@name=advs]"/>
  </lemma>
  <lemma cat="adv" name="demain">
    <anchor tree_id="tree[@name=vpadv]"/>
    <anchor tree_id="tree[@name=advs]"/>
  </lemma>
  <lemma cat="adv" name="ici">
    <anchor tree_id="tree[@name=vpadv]"/>
    <anchor tree_id="tree[@name=advs]"/>
  </lemma>
  <lemma cat="adv" name="aujourd'hui">
    <anchor tree_id="tree[@name=vpadv]"/>
    <anchor tree_id="tree[@name=advs]"/>
  </lemma>
  <lemma cat="d" name="le">
    <anchor tree_id="tree[@name=d]"/>
  </lemma>
  <lemma cat="d" name="un">
    <anchor tree_id="tree[@name=d]"/>
  </lemma>
  <lemma cat="d" name="ce">
    <anchor tree_id="tree[@name=d]"/>
  </lemma>
  <lemma cat="d" name="son">
    <anchor tree_id="tree[@name=d]"/>
  </lemma>
  <lemma cat="d" name="mon">
    <anchor tree_id="tree[@name=d]"/>
  </lemma>
  <lemma cat="d" name="chaque">
    <anchor tree_id="tree[@name=d]"/>
  </lemma>
  <lemma cat="d" name="deux">
    <anchor tree_id="tree[@name=d]"/>
  </lemma>
  <lemma cat="d" name="quel">
    <anchor tree_id="tree[@name=d]"/>
  </lemma>
  <lemma cat="pro" name="je">
    <anchor tree_id="tree[@name=nppro]" templates="#human"/>
  </lemma>
  <lemma cat="pro" name="tu">
    <anchor tree_id="tree[@name=nppro]" templates="#human"/>
  </lemma>
  <lemma cat="pro" name="il">
    <anchor tree_id="tree[@name=nppro]"/>
  </lemma>
  <lemma cat="pro" name="nous">
    <anchor tree_id="tree[@name=nppro]" templates="#human"/>
  </lemma>
  <lemma cat="pro" name="vous">
    <anchor tree_id="tree[@name=nppro]" templates="#human"/>
  </lemma>
  <lemma cat="pro" name="qui">
    <anchor tree_id="tree[@name=nppro]" templates="#human"/>
  </lemma>
  <lemma cat="cl" name="le">
    <anchor tree_id="tree[@name=cl]"/>
  </lemma>
  <lemma cat="cl" name="lui">
    <anchor tree_id="tree[@name=cl]"/>
  </lemma>
  <lemma cat="cl" name="me">
    <anchor tree_id="tree[@name=cl]"/>
  </lemma>
  <lemma cat="cl" name="te">
    <anchor tree_id="tree[@name=cl]"/>
  </lemma>
  <lemma cat="cl" name="nous">
    <anchor tree_id="tree[@name=cl]"/>
  </lemma>
  <lemma cat="cl" name="vous">
    <anchor tree_id="tree[@name=cl]"/>
  </lemma>
  <lemma cat="rel" name="qui">
    <anchor tree_id="tree[@name=rel]"/>
  </lemma>
  <lemma cat="rel" name="que">
    <anchor tree_id="tree[@name=rel]"/>
  </lemma>
  <lemma cat="c" name="que">
    <anchor tree_id="tree[@name=c]"/>
  </lemma>
  <lemma cat="p" name="à">
    <desc>As a modifier it names a place, so "à Sabine" can only be the object of a verb.</desc>
    <anchor tree_id="tree[@name=p]"/>
    <anchor tree_id="tree[@name=nppn]">
      <equation node_id="np_1" type="top" path="hum"><val>-</val></equation>
    </anchor>
    <anchor tree_id="tree[@name=vppn]">
      <equation node_id="np_1" type="top" path="hum"><val>-</val></equation>
    </anchor>
  </lemma>
  <lemma cat="p" name="de">
    <anchor tree_id="tree[@name=p]"/>
    <anchor tree_id="tree[@name=nppn]"/>
  </lemma>
  <lemma cat="p" name="sur">
    <anchor tree_id="tree[@name=p]"/>
    <anchor tree_id="tree[@name=nppn]"/>
    <anchor tree_id="tree[@name=vppn]"/>
  </lemma>
  <lemma cat="p" name="avec">
    <anchor tree_id="tree[@name=nppn]"/>
    <anchor tree_id="tree[@name=vppn]"/>
  </lemma>
  <lemma cat="p" name="dans">
    <anchor tree_id="tree[@name=nppn]"/>
    <anchor tree_id="tree[@name=vppn]"/>
  </lemma>
  <lemma cat="p" name="sans">
    <anchor tree_id="tree[@name=nppn]"/>
    <anchor tree_id="tree[@name=vppn]"/>
  </lemma>
  <lemma cat="p" name="pour">
    <anchor tree_id="tree[@name=nppn]"/>
    <anchor tree_id="tree[@name=vppn]"/>
  </lemma>
  <lemma cat="p" name="sous">
    <anchor tree_id="tree[@name=nppn]"/>
    <anchor tree_id="tree[@name=vppn]"/>
  </lemma>
  <lemma cat="punct" name=".">
    <anchor tree_id="tree[@name=spunct]"/>
  </lemma>
  <lemma cat="punct" name="!">
    <anchor tree_id="tree[@name=spunct]"/>
  </lemma>
  <lemma cat="punct" name="?">
    <anchor tree_id="tree[@name=spunct]"/>
  </lemma>
  <morph lex="!">
    <lemmaref cat="punct" name="!"><fs><f name="wh"><val>-</val></f></fs></lemmaref>
  </morph>
  <morph lex=".">
    <lemmaref cat="punct" name="."><fs><f name="wh"><val>-</val></f></fs></lemmaref>
  </morph>
  <morph lex="?">
    <lemmaref cat="punct" name="?"/>
  </morph>
  <morph lex="a">
    <lemmaref cat="v" name="avoir"><fs templates="@3sg @vowel"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="à">
    <lemmaref cat="p" name="à"><fs><f name="det"><val>plain</val></f></fs></lemmaref>
  </morph>
  <morph lex="ai">
    <lemmaref cat="v" name="avoir"><fs templates="@1sg @vowel"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="aient">
    <lemmaref cat="v" name="avoir"><fs templates="@3pl @vowel"><f name="mode"><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="aime">
    <lemmaref cat="v" name="aimer"><fs templates="@sg @vowel"><f name="mode"><val>ind</val><val>subj</val></f><f name="agr"><fs><f name="pers"><val>1</val><val>3</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="aimé">
    <lemmaref cat="v" name="aimer"><fs templates="@vowel"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="aimée">
    <lemmaref cat="v" name="aimer"><fs templates="@vowel"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>f</val></f><f name="num"><val>sing</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="aimées">
    <lemmaref cat="v" name="aimer"><fs templates="@vowel"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>f</val></f><f name="num"><val>plur</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="aiment">
    <lemmaref cat="v" name="aimer"><fs templates="@3pl @vowel"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="aimer">
    <lemmaref cat="v" name="aimer"><fs templates="@vowel"><f name="mode"><val>inf</val></f></fs></lemmaref>
  </morph>
  <morph lex="aimes">
    <lemmaref cat="v" name="aimer"><fs templates="@2sg @vowel"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="aimés">
    <lemmaref cat="v" name="aimer"><fs templates="@vowel"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>m</val></f><f name="num"><val>plur</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="aimez">
    <lemmaref cat="v" name="aimer"><fs templates="@2pl @vowel"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="aimons">
    <lemmaref cat="v" name="aimer"><fs templates="@1pl @vowel"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="ait">
    <lemmaref cat="v" name="avoir"><fs templates="@3sg @vowel"><f name="mode"><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="ami">
    <lemmaref cat="n" name="ami"><fs templates="@3sg @m @vowel"/></lemmaref>
  </morph>
  <morph lex="amie">
    <lemmaref cat="n" name="amie"><fs templates="@3sg @f @vowel"/></lemmaref>
  </morph>
  <morph lex="amies">
    <lemmaref cat="n" name="amie"><fs templates="@3pl @f @vowel"/></lemmaref>
  </morph>
  <morph lex="amis">
    <lemmaref cat="n" name="ami"><fs templates="@3pl @m @vowel"/></lemmaref>
  </morph>
  <morph lex="ancien">
    <lemmaref cat="adj" name="ancien"><fs templates="@m @sg @vowel"/></lemmaref>
  </morph>
  <morph lex="ancienne">
    <lemmaref cat="adj" name="ancien"><fs templates="@f @sg @vowel"/></lemmaref>
  </morph>
  <morph lex="anciennes">
    <lemmaref cat="adj" name="ancien"><fs templates="@f @pl @vowel"/></lemmaref>
  </morph>
  <morph lex="anciens">
    <lemmaref cat="adj" name="ancien"><fs templates="@m @pl @vowel"/></lemmaref>
  </morph>
  <morph lex="Anne">
    <lemmaref cat="pn" name="Anne"><fs templates="@3sg @f @vowel"/></lemmaref>
  </morph>
  <morph lex="Antoine">
    <lemmaref cat="pn" name="Antoine"><fs templates="@3sg @m @vowel"/></lemmaref>
  </morph>
  <morph lex="arbre">
    <lemmaref cat="n" name="arbre"><fs templates="@3sg @m @vowel"/></lemmaref>
  </morph>
  <morph lex="arbres">
    <lemmaref cat="n" name="arbre"><fs templates="@3pl @m @vowel"/></lemmaref>
  </morph>
  <morph lex="arrive">
    <lemmaref cat="v" name="arriver"><fs templates="@sg @vowel"><f name="mode"><val>ind</val><val>subj</val></f><f name="agr"><fs><f name="pers"><val>1</val><val>3</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="arrivé">
    <lemmaref cat="v" name="arriver"><fs templates="@vowel"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="arrivée">
    <lemmaref cat="v" name="arriver"><fs templates="@vowel"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>f</val></f><f name="num"><val>sing</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="arrivées">
    <lemmaref cat="v" name="arriver"><fs templates="@vowel"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>f</val></f><f name="num"><val>plur</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="arrivent">
    <lemmaref cat="v" name="arriver"><fs templates="@3pl @vowel"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="arriver">
    <lemmaref cat="v" name="arriver"><fs templates="@vowel"><f name="mode"><val>inf</val></f></fs></lemmaref>
  </morph>
  <morph lex="arrives">
    <lemmaref cat="v" name="arriver"><fs templates="@2sg @vowel"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="arrivés">
    <lemmaref cat="v" name="arriver"><fs templates="@vowel"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>m</val></f><f name="num"><val>plur</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="arrivez">
    <lemmaref cat="v" name="arriver"><fs templates="@2pl @vowel"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="arrivons">
    <lemmaref cat="v" name="arriver"><fs templates="@1pl @vowel"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="as">
    <lemmaref cat="v" name="avoir"><fs templates="@2sg @vowel"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="assez">
    <lemmaref cat="adv" name="assez"><fs templates="@vowel"/></lemmaref>
  </morph>
  <morph lex="au">
    <lemmaref cat="p" name="à"><fs templates="@m @sg @unelided"><f name="det"><val>none</val></f></fs></lemmaref>
  </morph>
  <morph lex="aujourd'hui">
    <lemmaref cat="adv" name="aujourd'hui"><fs templates="@vowel"/></lemmaref>
  </morph>
  <morph lex="aux">
    <lemmaref cat="p" name="à"><fs templates="@pl"><f name="det"><val>none</val></f></fs></lemmaref>
  </morph>
  <morph lex="avec">
    <lemmaref cat="p" name="avec"><fs><f name="det"><val>plain</val><val>le</val></f></fs></lemmaref>
  </morph>
  <morph lex="avez">
    <lemmaref cat="v" name="avoir"><fs templates="@2pl @vowel"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="avoir">
    <lemmaref cat="v" name="avoir"><fs templates="@vowel"><f name="mode"><val>inf</val></f></fs></lemmaref>
  </morph>
  <morph lex="avons">
    <lemmaref cat="v" name="avoir"><fs templates="@1pl @vowel"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="beau">
    <lemmaref cat="adj" name="beau"><fs templates="@m @sg @unelided @consonant"/></lemmaref>
  </morph>
  <morph lex="beaux">
    <lemmaref cat="adj" name="beau"><fs templates="@m @pl @consonant"/></lemmaref>
  </morph>
  <morph lex="bel">
    <lemmaref cat="adj" name="beau"><fs templates="@m @sg @elided @consonant"/></lemmaref>
  </morph>
  <morph lex="belle">
    <lemmaref cat="n" name="belle"><fs templates="@3sg @f @consonant"/></lemmaref>
    <lemmaref cat="adj" name="beau"><fs templates="@f @sg @consonant"/></lemmaref>
  </morph>
  <morph lex="belles">
    <lemmaref cat="n" name="belle"><fs templates="@3pl @f @consonant"/></lemmaref>
    <lemmaref cat="adj" name="beau"><fs templates="@f @pl @consonant"/></lemmaref>
  </morph>
  <morph lex="bien">
    <lemmaref cat="adv" name="bien"><fs templates="@consonant"/></lemmaref>
  </morph>
  <morph lex="blanc">
    <lemmaref cat="adj" name="blanc"><fs templates="@m @sg @consonant"/></lemmaref>
  </morph>
  <morph lex="blanche">
    <lemmaref cat="adj" name="blanc"><fs templates="@f @sg @consonant"/></lemmaref>
  </morph>
  <morph lex="blanches">
    <lemmaref cat="adj" name="blanc"><fs templates="@f @pl @consonant"/></lemmaref>
  </morph>
  <morph lex="blancs">
    <lemmaref cat="adj" name="blanc"><fs templates="@m @pl @consonant"/></lemmaref>
  </morph>
  <morph lex="bon">
    <lemmaref cat="adj" name="bon"><fs templates="@m @sg @consonant"/></lemmaref>
  </morph>
  <morph lex="bonne">
    <lemmaref cat="adj" name="bon"><fs templates="@f @sg @consonant"/></lemmaref>
  </morph>
  <morph lex="bonnes">
    <lemmaref cat="adj" name="bon"><fs templates="@f @pl @consonant"/></lemmaref>
  </morph>
  <morph lex="bons">
    <lemmaref cat="adj" name="bon"><fs templates="@m @pl @consonant"/></lemmaref>
  </morph>
  <morph lex="cadeau">
    <lemmaref cat="n" name="cadeau"><fs templates="@3sg @m @consonant"/></lemmaref>
  </morph>
  <morph lex="cadeaux">
    <lemmaref cat="n" name="cadeau"><fs templates="@3pl @m @consonant"/></lemmaref>
  </morph>
  <morph lex="casse">
    <lemmaref cat="v" name="casser"><fs templates="@sg @consonant"><f name="mode"><val>ind</val><val>subj</val></f><f name="agr"><fs><f name="pers"><val>1</val><val>3</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="cassé">
    <lemmaref cat="v" name="casser"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="cassée">
    <lemmaref cat="v" name="casser"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>f</val></f><f name="num"><val>sing</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="cassées">
    <lemmaref cat="v" name="casser"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>f</val></f><f name="num"><val>plur</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="cassent">
    <lemmaref cat="v" name="casser"><fs templates="@3pl @consonant"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="casser">
    <lemmaref cat="v" name="casser"><fs templates="@consonant"><f name="mode"><val>inf</val></f></fs></lemmaref>
  </morph>
  <morph lex="casses">
    <lemmaref cat="v" name="casser"><fs templates="@2sg @consonant"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="cassés">
    <lemmaref cat="v" name="casser"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>m</val></f><f name="num"><val>plur</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="cassez">
    <lemmaref cat="v" name="casser"><fs templates="@2pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="cassons">
    <lemmaref cat="v" name="casser"><fs templates="@1pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="ce">
    <lemmaref cat="d" name="ce"><fs templates="@m @sg @unelided @consonant"><f name="det"><val>plain</val></f><f name="wh"><val>-</val></f></fs></lemmaref>
  </morph>
  <morph lex="ces">
    <lemmaref cat="d" name="ce"><fs templates="@pl @consonant"><f name="det"><val>plain</val></f><f name="wh"><val>-</val></f></fs></lemmaref>
  </morph>
  <morph lex="cet">
    <lemmaref cat="d" name="ce"><fs templates="@m @sg @elided @consonant"><f name="det"><val>plain</val></f><f name="wh"><val>-</val></f></fs></lemmaref>
  </morph>
  <morph lex="cette">
    <lemmaref cat="d" name="ce"><fs templates="@f @sg @consonant"><f name="det"><val>plain</val></f><f name="wh"><val>-</val></f></fs></lemmaref>
  </morph>
  <morph lex="chanson">
    <lemmaref cat="n" name="chanson"><fs templates="@3sg @f @consonant"/></lemmaref>
  </morph>
  <morph lex="chansons">
    <lemmaref cat="n" name="chanson"><fs templates="@3pl @f @consonant"/></lemmaref>
  </morph>
  <morph lex="chante">
    <lemmaref cat="v" name="chanter"><fs templates="@sg @consonant"><f name="mode"><val>ind</val><val>subj</val></f><f name="agr"><fs><f name="pers"><val>1</val><val>3</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="chanté">
    <lemmaref cat="v" name="chanter"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="chantée">
    <lemmaref cat="v" name="chanter"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>f</val></f><f name="num"><val>sing</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="chantées">
    <lemmaref cat="v" name="chanter"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>f</val></f><f name="num"><val>plur</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="chantent">
    <lemmaref cat="v" name="chanter"><fs templates="@3pl @consonant"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="chanter">
    <lemmaref cat="v" name="chanter"><fs templates="@consonant"><f name="mode"><val>inf</val></f></fs></lemmaref>
  </morph>
  <morph lex="chantes">
    <lemmaref cat="v" name="chanter"><fs templates="@2sg @consonant"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="chantés">
    <lemmaref cat="v" name="chanter"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>m</val></f><f name="num"><val>plur</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="chantez">
    <lemmaref cat="v" name="chanter"><fs templates="@2pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="chantons">
    <lemmaref cat="v" name="chanter"><fs templates="@1pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="chaque">
    <lemmaref cat="d" name="chaque"><fs templates="@sg @consonant"><f name="det"><val>plain</val></f><f name="wh"><val>-</val></f></fs></lemmaref>
  </morph>
  <morph lex="chat">
    <lemmaref cat="n" name="chat"><fs templates="@3sg @m @consonant"/></lemmaref>
  </morph>
  <morph lex="chats">
    <lemmaref cat="n" name="chat"><fs templates="@3pl @m @consonant"/></lemmaref>
  </morph>
  <morph lex="cherche">
    <lemmaref cat="v" name="chercher"><fs templates="@sg @consonant"><f name="mode"><val>ind</val><val>subj</val></f><f name="agr"><fs><f name="pers"><val>1</val><val>3</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="cherché">
    <lemmaref cat="v" name="chercher"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="cherchée">
    <lemmaref cat="v" name="chercher"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>f</val></f><f name="num"><val>sing</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="cherchées">
    <lemmaref cat="v" name="chercher"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>f</val></f><f name="num"><val>plur</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="cherchent">
    <lemmaref cat="v" name="chercher"><fs templates="@3pl @consonant"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="chercher">
    <lemmaref cat="v" name="chercher"><fs templates="@consonant"><f name="mode"><val>inf</val></f></fs></lemmaref>
  </morph>
  <morph lex="cherches">
    <lemmaref cat="v" name="chercher"><fs templates="@2sg @consonant"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="cherchés">
    <lemmaref cat="v" name="chercher"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>m</val></f><f name="num"><val>plur</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="cherchez">
    <lemmaref cat="v" name="chercher"><fs templates="@2pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="cherchons">
    <lemmaref cat="v" name="chercher"><fs templates="@1pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="chien">
    <lemmaref cat="n" name="chien"><fs templates="@3sg @m @consonant"/></lemmaref>
  </morph>
  <morph lex="chiens">
    <lemmaref cat="n" name="chien"><fs templates="@3pl @m @consonant"/></lemmaref>
  </morph>
  <morph lex="Claire">
    <lemmaref cat="pn" name="Claire"><fs templates="@3sg @f @consonant"/></lemmaref>
  </morph>
  <morph lex="colline">
    <lemmaref cat="n" name="colline"><fs templates="@3sg @f @consonant"/></lemmaref>
  </morph>
  <morph lex="collines">
    <lemmaref cat="n" name="colline"><fs templates="@3pl @f @consonant"/></lemmaref>
  </morph>
  <morph lex="content">
    <lemmaref cat="adj" name="content"><fs templates="@m @sg @consonant"/></lemmaref>
  </morph>
  <morph lex="contente">
    <lemmaref cat="adj" name="content"><fs templates="@f @sg @consonant"/></lemmaref>
  </morph>
  <morph lex="contentes">
    <lemmaref cat="adj" name="content"><fs templates="@f @pl @consonant"/></lemmaref>
  </morph>
  <morph lex="contents">
    <lemmaref cat="adj" name="content"><fs templates="@m @pl @consonant"/></lemmaref>
  </morph>
  <morph lex="croie">
    <lemmaref cat="v" name="croire"><fs templates="@sg @consonant"><f name="mode"><val>subj</val></f><f name="agr"><fs><f name="pers"><val>1</val><val>3</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="croient">
    <lemmaref cat="v" name="croire"><fs templates="@3pl @consonant"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="croire">
    <lemmaref cat="v" name="croire"><fs templates="@consonant"><f name="mode"><val>inf</val></f></fs></lemmaref>
  </morph>
  <morph lex="crois">
    <lemmaref cat="v" name="croire"><fs templates="@sg @consonant"><f name="mode"><val>ind</val></f><f name="agr"><fs><f name="pers"><val>1</val><val>2</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="croit">
    <lemmaref cat="v" name="croire"><fs templates="@3sg @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="croyez">
    <lemmaref cat="v" name="croire"><fs templates="@2pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="croyons">
    <lemmaref cat="v" name="croire"><fs templates="@1pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="cru">
    <lemmaref cat="v" name="croire"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="crue">
    <lemmaref cat="v" name="croire"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>f</val></f><f name="num"><val>sing</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="crues">
    <lemmaref cat="v" name="croire"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>f</val></f><f name="num"><val>plur</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="crus">
    <lemmaref cat="v" name="croire"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>m</val></f><f name="num"><val>plur</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="d'">
    <lemmaref cat="p" name="de"><fs templates="@elided"><f name="det"><val>plain</val></f></fs></lemmaref>
  </morph>
  <morph lex="dans">
    <lemmaref cat="p" name="dans"><fs><f name="det"><val>plain</val><val>le</val></f></fs></lemmaref>
  </morph>
  <morph lex="de">
    <lemmaref cat="p" name="de"><fs templates="@unelided"><f name="det"><val>plain</val></f></fs></lemmaref>
  </morph>
  <morph lex="déjà">
    <lemmaref cat="adv" name="déjà"><fs templates="@consonant"/></lemmaref>
  </morph>
  <morph lex="demain">
    <lemmaref cat="adv" name="demain"><fs templates="@consonant"/></lemmaref>
  </morph>
  <morph lex="des">
    <lemmaref cat="d" name="un"><fs templates="@pl @consonant"><f name="det"><val>plain</val></f><f name="wh"><val>-</val></f></fs></lemmaref>
    <lemmaref cat="p" name="de"><fs templates="@pl"><f name="det"><val>none</val></f></fs></lemmaref>
  </morph>
  <morph lex="deux">
    <lemmaref cat="d" name="deux"><fs templates="@pl @consonant"><f name="det"><val>plain</val></f><f name="wh"><val>-</val></f></fs></lemmaref>
  </morph>
  <morph lex="devez">
    <lemmaref cat="v" name="devoir"><fs templates="@2pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="devoir">
    <lemmaref cat="v" name="devoir"><fs templates="@consonant"><f name="mode"><val>inf</val></f></fs></lemmaref>
  </morph>
  <morph lex="devons">
    <lemmaref cat="v" name="devoir"><fs templates="@1pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="dire">
    <lemmaref cat="v" name="dire"><fs templates="@consonant"><f name="mode"><val>inf</val></f></fs></lemmaref>
  </morph>
  <morph lex="dis">
    <lemmaref cat="v" name="dire"><fs templates="@sg @consonant"><f name="mode"><val>ind</val></f><f name="agr"><fs><f name="pers"><val>1</val><val>2</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="dise">
    <lemmaref cat="v" name="dire"><fs templates="@sg @consonant"><f name="mode"><val>subj</val></f><f name="agr"><fs><f name="pers"><val>1</val><val>3</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="disent">
    <lemmaref cat="v" name="dire"><fs templates="@3pl @consonant"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="disons">
    <lemmaref cat="v" name="dire"><fs templates="@1pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="dit">
    <lemmaref cat="v" name="dire"><fs templates="@3sg @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
    <lemmaref cat="v" name="dire"><fs templates="@consonant"><f name="mode"><val>ppart</val></f></fs></lemmaref>
  </morph>
  <morph lex="dites">
    <lemmaref cat="v" name="dire"><fs templates="@2pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="dois">
    <lemmaref cat="v" name="devoir"><fs templates="@sg @consonant"><f name="mode"><val>ind</val></f><f name="agr"><fs><f name="pers"><val>1</val><val>2</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="doit">
    <lemmaref cat="v" name="devoir"><fs templates="@3sg @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="doive">
    <lemmaref cat="v" name="devoir"><fs templates="@sg @consonant"><f name="mode"><val>subj</val></f><f name="agr"><fs><f name="pers"><val>1</val><val>3</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="doivent">
    <lemmaref cat="v" name="devoir"><fs templates="@3pl @consonant"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="donne">
    <lemmaref cat="v" name="donner"><fs templates="@sg @consonant"><f name="mode"><val>ind</val><val>subj</val></f><f name="agr"><fs><f name="pers"><val>1</val><val>3</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="donné">
    <lemmaref cat="v" name="donner"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="donnée">
    <lemmaref cat="v" name="donner"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>f</val></f><f name="num"><val>sing</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="données">
    <lemmaref cat="v" name="donner"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>f</val></f><f name="num"><val>plur</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="donnent">
    <lemmaref cat="v" name="donner"><fs templates="@3pl @consonant"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="donner">
    <lemmaref cat="v" name="donner"><fs templates="@consonant"><f name="mode"><val>inf</val></f></fs></lemmaref>
  </morph>
  <morph lex="donnes">
    <lemmaref cat="v" name="donner"><fs templates="@2sg @consonant"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="donnés">
    <lemmaref cat="v" name="donner"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>m</val></f><f name="num"><val>plur</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="donnez">
    <lemmaref cat="v" name="donner"><fs templates="@2pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="donnons">
    <lemmaref cat="v" name="donner"><fs templates="@1pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="dorme">
    <lemmaref cat="v" name="dormir"><fs templates="@sg @consonant"><f name="mode"><val>subj</val></f><f name="agr"><fs><f name="pers"><val>1</val><val>3</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="dorment">
    <lemmaref cat="v" name="dormir"><fs templates="@3pl @consonant"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="dormez">
    <lemmaref cat="v" name="dormir"><fs templates="@2pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="dormi">
    <lemmaref cat="v" name="dormir"><fs templates="@consonant"><f name="mode"><val>ppart</val></f></fs></lemmaref>
  </morph>
  <morph lex="dormir">
    <lemmaref cat="v" name="dormir"><fs templates="@consonant"><f name="mode"><val>inf</val></f></fs></lemmaref>
  </morph>
  <morph lex="dormons">
    <lemmaref cat="v" name="dormir"><fs templates="@1pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="dors">
    <lemmaref cat="v" name="dormir"><fs templates="@sg @consonant"><f name="mode"><val>ind</val></f><f name="agr"><fs><f name="pers"><val>1</val><val>2</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="dort">
    <lemmaref cat="v" name="dormir"><fs templates="@3sg @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="du">
    <lemmaref cat="p" name="de"><fs templates="@m @sg @unelided"><f name="det"><val>none</val></f></fs></lemmaref>
  </morph>
  <morph lex="dû">
    <lemmaref cat="v" name="devoir"><fs templates="@consonant"><f name="mode"><val>ppart</val></f></fs></lemmaref>
  </morph>
  <morph lex="école">
    <lemmaref cat="n" name="école"><fs templates="@3sg @f @vowel"/></lemmaref>
  </morph>
  <morph lex="écoles">
    <lemmaref cat="n" name="école"><fs templates="@3pl @f @vowel"/></lemmaref>
  </morph>
  <morph lex="écoute">
    <lemmaref cat="v" name="écouter"><fs templates="@sg @vowel"><f name="mode"><val>ind</val><val>subj</val></f><f name="agr"><fs><f name="pers"><val>1</val><val>3</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="écouté">
    <lemmaref cat="v" name="écouter"><fs templates="@vowel"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="écoutée">
    <lemmaref cat="v" name="écouter"><fs templates="@vowel"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>f</val></f><f name="num"><val>sing</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="écoutées">
    <lemmaref cat="v" name="écouter"><fs templates="@vowel"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>f</val></f><f name="num"><val>plur</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="écoutent">
    <lemmaref cat="v" name="écouter"><fs templates="@3pl @vowel"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="écouter">
    <lemmaref cat="v" name="écouter"><fs templates="@vowel"><f name="mode"><val>inf</val></f></fs></lemmaref>
  </morph>
  <morph lex="écoutes">
    <lemmaref cat="v" name="écouter"><fs templates="@2sg @vowel"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="écoutés">
    <lemmaref cat="v" name="écouter"><fs templates="@vowel"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>m</val></f><f name="num"><val>plur</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="écoutez">
    <lemmaref cat="v" name="écouter"><fs templates="@2pl @vowel"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="écoutons">
    <lemmaref cat="v" name="écouter"><fs templates="@1pl @vowel"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="écrire">
    <lemmaref cat="v" name="écrire"><fs templates="@vowel"><f name="mode"><val>inf</val></f></fs></lemmaref>
  </morph>
  <morph lex="écris">
    <lemmaref cat="v" name="écrire"><fs templates="@sg @vowel"><f name="mode"><val>ind</val></f><f name="agr"><fs><f name="pers"><val>1</val><val>2</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="écrit">
    <lemmaref cat="v" name="écrire"><fs templates="@3sg @vowel"><f name="mode"><val>ind</val></f></fs></lemmaref>
    <lemmaref cat="v" name="écrire"><fs templates="@vowel"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="écrite">
    <lemmaref cat="v" name="écrire"><fs templates="@vowel"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>f</val></f><f name="num"><val>sing</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="écrites">
    <lemmaref cat="v" name="écrire"><fs templates="@vowel"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>f</val></f><f name="num"><val>plur</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="écrits">
    <lemmaref cat="v" name="écrire"><fs templates="@vowel"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>m</val></f><f name="num"><val>plur</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="écrive">
    <lemmaref cat="v" name="écrire"><fs templates="@sg @vowel"><f name="mode"><val>subj</val></f><f name="agr"><fs><f name="pers"><val>1</val><val>3</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="écrivent">
    <lemmaref cat="v" name="écrire"><fs templates="@3pl @vowel"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="écrivez">
    <lemmaref cat="v" name="écrire"><fs templates="@2pl @vowel"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="écrivons">
    <lemmaref cat="v" name="écrire"><fs templates="@1pl @vowel"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="élève">
    <lemmaref cat="n" name="élève"><fs templates="@3sg @vowel"/></lemmaref>
  </morph>
  <morph lex="élèves">
    <lemmaref cat="n" name="élève"><fs templates="@3pl @vowel"/></lemmaref>
  </morph>
  <morph lex="elle">
    <lemmaref cat="pro" name="il"><fs templates="@3sg @f @vowel"><f name="case"><val>nom</val><val>obl</val></f><f name="wh"><val>-</val></f></fs></lemmaref>
  </morph>
  <morph lex="elles">
    <lemmaref cat="pro" name="il"><fs templates="@3pl @f @vowel"><f name="case"><val>nom</val><val>obl</val></f><f name="wh"><val>-</val></f></fs></lemmaref>
  </morph>
  <morph lex="enfant">
    <lemmaref cat="n" name="enfant"><fs templates="@3sg @vowel"/></lemmaref>
  </morph>
  <morph lex="enfants">
    <lemmaref cat="n" name="enfant"><fs templates="@3pl @vowel"/></lemmaref>
  </morph>
  <morph lex="énorme">
    <lemmaref cat="adj" name="énorme"><fs templates="@sg @vowel"/></lemmaref>
  </morph>
  <morph lex="énormes">
    <lemmaref cat="adj" name="énorme"><fs templates="@pl @vowel"/></lemmaref>
  </morph>
  <morph lex="es">
    <lemmaref cat="v" name="être"><fs templates="@2sg @vowel"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="est">
    <lemmaref cat="v" name="être"><fs templates="@3sg @vowel"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="été">
    <lemmaref cat="v" name="être"><fs templates="@vowel"><f name="mode"><val>ppart</val></f></fs></lemmaref>
  </morph>
  <morph lex="êtes">
    <lemmaref cat="v" name="être"><fs templates="@2pl @vowel"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="être">
    <lemmaref cat="v" name="être"><fs templates="@vowel"><f name="mode"><val>inf</val></f></fs></lemmaref>
  </morph>
  <morph lex="étudiant">
    <lemmaref cat="n" name="étudiant"><fs templates="@3sg @m @vowel"/></lemmaref>
  </morph>
  <morph lex="étudiants">
    <lemmaref cat="n" name="étudiant"><fs templates="@3pl @m @vowel"/></lemmaref>
  </morph>
  <morph lex="eu">
    <lemmaref cat="v" name="avoir"><fs templates="@vowel"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="eue">
    <lemmaref cat="v" name="avoir"><fs templates="@vowel"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>f</val></f><f name="num"><val>sing</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="eues">
    <lemmaref cat="v" name="avoir"><fs templates="@vowel"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>f</val></f><f name="num"><val>plur</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="eus">
    <lemmaref cat="v" name="avoir"><fs templates="@vowel"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>m</val></f><f name="num"><val>plur</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="eux">
    <lemmaref cat="pro" name="il"><fs templates="@3pl @m @vowel"><f name="case"><val>obl</val></f><f name="wh"><val>-</val></f></fs></lemmaref>
  </morph>
  <morph lex="femme">
    <lemmaref cat="n" name="femme"><fs templates="@3sg @f @consonant"/></lemmaref>
  </morph>
  <morph lex="femmes">
    <lemmaref cat="n" name="femme"><fs templates="@3pl @f @consonant"/></lemmaref>
  </morph>
  <morph lex="ferme">
    <lemmaref cat="v" name="fermer"><fs templates="@sg @consonant"><f name="mode"><val>ind</val><val>subj</val></f><f name="agr"><fs><f name="pers"><val>1</val><val>3</val></f></fs></f></fs></lemmaref>
    <lemmaref cat="n" name="ferme"><fs templates="@3sg @f @consonant"/></lemmaref>
    <lemmaref cat="adj" name="ferme"><fs templates="@sg @consonant"/></lemmaref>
  </morph>
  <morph lex="fermé">
    <lemmaref cat="v" name="fermer"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="fermée">
    <lemmaref cat="v" name="fermer"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>f</val></f><f name="num"><val>sing</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="fermées">
    <lemmaref cat="v" name="fermer"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>f</val></f><f name="num"><val>plur</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="ferment">
    <lemmaref cat="v" name="fermer"><fs templates="@3pl @consonant"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="fermer">
    <lemmaref cat="v" name="fermer"><fs templates="@consonant"><f name="mode"><val>inf</val></f></fs></lemmaref>
  </morph>
  <morph lex="fermes">
    <lemmaref cat="v" name="fermer"><fs templates="@2sg @consonant"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
    <lemmaref cat="n" name="ferme"><fs templates="@3pl @f @consonant"/></lemmaref>
    <lemmaref cat="adj" name="ferme"><fs templates="@pl @consonant"/></lemmaref>
  </morph>
  <morph lex="fermés">
    <lemmaref cat="v" name="fermer"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>m</val></f><f name="num"><val>plur</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="fermez">
    <lemmaref cat="v" name="fermer"><fs templates="@2pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="fermons">
    <lemmaref cat="v" name="fermer"><fs templates="@1pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="fille">
    <lemmaref cat="n" name="fille"><fs templates="@3sg @f @consonant"/></lemmaref>
  </morph>
  <morph lex="filles">
    <lemmaref cat="n" name="fille"><fs templates="@3pl @f @consonant"/></lemmaref>
  </morph>
  <morph lex="fleur">
    <lemmaref cat="n" name="fleur"><fs templates="@3sg @f @consonant"/></lemmaref>
  </morph>
  <morph lex="fleurs">
    <lemmaref cat="n" name="fleur"><fs templates="@3pl @f @consonant"/></lemmaref>
  </morph>
  <morph lex="garçon">
    <lemmaref cat="n" name="garçon"><fs templates="@3sg @m @consonant"/></lemmaref>
  </morph>
  <morph lex="garçons">
    <lemmaref cat="n" name="garçon"><fs templates="@3pl @m @consonant"/></lemmaref>
  </morph>
  <morph lex="gâteau">
    <lemmaref cat="n" name="gâteau"><fs templates="@3sg @m @consonant"/></lemmaref>
  </morph>
  <morph lex="gâteaux">
    <lemmaref cat="n" name="gâteau"><fs templates="@3pl @m @consonant"/></lemmaref>
  </morph>
  <morph lex="grand">
    <lemmaref cat="adj" name="grand"><fs templates="@m @sg @consonant"/></lemmaref>
  </morph>
  <morph lex="grande">
    <lemmaref cat="adj" name="grand"><fs templates="@f @sg @consonant"/></lemmaref>
  </morph>
  <morph lex="grandes">
    <lemmaref cat="adj" name="grand"><fs templates="@f @pl @consonant"/></lemmaref>
  </morph>
  <morph lex="grands">
    <lemmaref cat="adj" name="grand"><fs templates="@m @pl @consonant"/></lemmaref>
  </morph>
  <morph lex="heureuse">
    <lemmaref cat="adj" name="heureux"><fs templates="@f @sg @vowel"/></lemmaref>
  </morph>
  <morph lex="heureuses">
    <lemmaref cat="adj" name="heureux"><fs templates="@f @pl @vowel"/></lemmaref>
  </morph>
  <morph lex="heureux">
    <lemmaref cat="adj" name="heureux"><fs templates="@m @vowel"/></lemmaref>
  </morph>
  <morph lex="hier">
    <lemmaref cat="adv" name="hier"><fs templates="@vowel"/></lemmaref>
  </morph>
  <morph lex="histoire">
    <lemmaref cat="n" name="histoire"><fs templates="@3sg @f @vowel"/></lemmaref>
  </morph>
  <morph lex="histoires">
    <lemmaref cat="n" name="histoire"><fs templates="@3pl @f @vowel"/></lemmaref>
  </morph>
  <morph lex="homme">
    <lemmaref cat="n" name="homme"><fs templates="@3sg @m @vowel"/></lemmaref>
  </morph>
  <morph lex="hommes">
    <lemmaref cat="n" name="homme"><fs templates="@3pl @m @vowel"/></lemmaref>
  </morph>
  <morph lex="ici">
    <lemmaref cat="adv" name="ici"><fs templates="@vowel"/></lemmaref>
  </morph>
  <morph lex="il">
    <lemmaref cat="pro" name="il"><fs templates="@3sg @m @vowel"><f name="case"><val>nom</val></f><f name="wh"><val>-</val></f></fs></lemmaref>
  </morph>
  <morph lex="ils">
    <lemmaref cat="pro" name="il"><fs templates="@3pl @m @vowel"><f name="case"><val>nom</val></f><f name="wh"><val>-</val></f></fs></lemmaref>
  </morph>
  <morph lex="intelligent">
    <lemmaref cat="adj" name="intelligent"><fs templates="@m @sg @vowel"/></lemmaref>
  </morph>
  <morph lex="intelligente">
    <lemmaref cat="adj" name="intelligent"><fs templates="@f @sg @vowel"/></lemmaref>
  </morph>
  <morph lex="intelligentes">
    <lemmaref cat="adj" name="intelligent"><fs templates="@f @pl @vowel"/></lemmaref>
  </morph>
  <morph lex="intelligents">
    <lemmaref cat="adj" name="intelligent"><fs templates="@m @pl @vowel"/></lemmaref>
  </morph>
  <morph lex="j'">
    <lemmaref cat="pro" name="je"><fs templates="@1sg @elided @consonant"><f name="case"><val>nom</val></f><f name="wh"><val>-</val></f></fs></lemmaref>
  </morph>
  <morph lex="jardin">
    <lemmaref cat="n" name="jardin"><fs templates="@3sg @m @consonant"/></lemmaref>
  </morph>
  <morph lex="jardins">
    <lemmaref cat="n" name="jardin"><fs templates="@3pl @m @consonant"/></lemmaref>
  </morph>
  <morph lex="je">
    <lemmaref cat="pro" name="je"><fs templates="@1sg @unelided @consonant"><f name="case"><val>nom</val></f><f name="wh"><val>-</val></f></fs></lemmaref>
  </morph>
  <morph lex="Jean">
    <lemmaref cat="pn" name="Jean"><fs templates="@3sg @m @consonant"/></lemmaref>
  </morph>
  <morph lex="jeune">
    <lemmaref cat="adj" name="jeune"><fs templates="@sg @consonant"/></lemmaref>
  </morph>
  <morph lex="jeunes">
    <lemmaref cat="adj" name="jeune"><fs templates="@pl @consonant"/></lemmaref>
  </morph>
  <morph lex="joli">
    <lemmaref cat="adj" name="joli"><fs templates="@m @sg @consonant"/></lemmaref>
  </morph>
  <morph lex="jolie">
    <lemmaref cat="adj" name="joli"><fs templates="@f @sg @consonant"/></lemmaref>
  </morph>
  <morph lex="jolies">
    <lemmaref cat="adj" name="joli"><fs templates="@f @pl @consonant"/></lemmaref>
  </morph>
  <morph lex="jolis">
    <lemmaref cat="adj" name="joli"><fs templates="@m @pl @consonant"/></lemmaref>
  </morph>
  <morph lex="journal">
    <lemmaref cat="n" name="journal"><fs templates="@3sg @m @consonant"/></lemmaref>
  </morph>
  <morph lex="journaux">
    <lemmaref cat="n" name="journal"><fs templates="@3pl @m @consonant"/></lemmaref>
  </morph>
  <morph lex="l'">
    <lemmaref cat="d" name="le"><fs templates="@sg @elided @consonant"><f name="det"><val>plain</val></f><f name="wh"><val>-</val></f></fs></lemmaref>
    <lemmaref cat="cl" name="le"><fs templates="@3sg @elided @consonant"><f name="case"><val>acc</val></f></fs></lemmaref>
  </morph>
  <morph lex="la">
    <lemmaref cat="d" name="le"><fs templates="@f @sg @unelided @consonant"><f name="det"><val>plain</val></f><f name="wh"><val>-</val></f></fs></lemmaref>
    <lemmaref cat="cl" name="le"><fs templates="@3sg @f @unelided @consonant"><f name="case"><val>acc</val></f></fs></lemmaref>
  </morph>
  <morph lex="le">
    <lemmaref cat="d" name="le"><fs templates="@m @sg @unelided @consonant"><f name="det"><val>le</val></f><f name="wh"><val>-</val></f></fs></lemmaref>
    <lemmaref cat="cl" name="le"><fs templates="@3sg @m @unelided @consonant"><f name="case"><val>acc</val></f></fs></lemmaref>
  </morph>
  <morph lex="les">
    <lemmaref cat="d" name="le"><fs templates="@pl @consonant"><f name="det"><val>le</val></f><f name="wh"><val>-</val></f></fs></lemmaref>
    <lemmaref cat="cl" name="le"><fs templates="@3pl @consonant"><f name="case"><val>acc</val></f></fs></lemmaref>
  </morph>
  <morph lex="lettre">
    <lemmaref cat="n" name="lettre"><fs templates="@3sg @f @consonant"/></lemmaref>
  </morph>
  <morph lex="lettres">
    <lemmaref cat="n" name="lettre"><fs templates="@3pl @f @consonant"/></lemmaref>
  </morph>
  <morph lex="leur">
    <lemmaref cat="cl" name="lui"><fs templates="@3pl @consonant"><f name="case"><val>dat</val></f></fs></lemmaref>
  </morph>
  <morph lex="lire">
    <lemmaref cat="v" name="lire"><fs templates="@consonant"><f name="mode"><val>inf</val></f></fs></lemmaref>
  </morph>
  <morph lex="lis">
    <lemmaref cat="v" name="lire"><fs templates="@sg @consonant"><f name="mode"><val>ind</val></f><f name="agr"><fs><f name="pers"><val>1</val><val>2</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="lise">
    <lemmaref cat="v" name="lire"><fs templates="@sg @consonant"><f name="mode"><val>subj</val></f><f name="agr"><fs><f name="pers"><val>1</val><val>3</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="lisent">
    <lemmaref cat="v" name="lire"><fs templates="@3pl @consonant"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="lisez">
    <lemmaref cat="v" name="lire"><fs templates="@2pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="lisons">
    <lemmaref cat="v" name="lire"><fs templates="@1pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="lit">
    <lemmaref cat="v" name="lire"><fs templates="@3sg @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="livre">
    <lemmaref cat="v" name="livrer"><fs templates="@sg @consonant"><f name="mode"><val>ind</val><val>subj</val></f><f name="agr"><fs><f name="pers"><val>1</val><val>3</val></f></fs></f></fs></lemmaref>
    <lemmaref cat="n" name="livre"><fs templates="@3sg @m @consonant"/></lemmaref>
  </morph>
  <morph lex="livré">
    <lemmaref cat="v" name="livrer"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="livrée">
    <lemmaref cat="v" name="livrer"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>f</val></f><f name="num"><val>sing</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="livrées">
    <lemmaref cat="v" name="livrer"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>f</val></f><f name="num"><val>plur</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="livrent">
    <lemmaref cat="v" name="livrer"><fs templates="@3pl @consonant"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="livrer">
    <lemmaref cat="v" name="livrer"><fs templates="@consonant"><f name="mode"><val>inf</val></f></fs></lemmaref>
  </morph>
  <morph lex="livres">
    <lemmaref cat="v" name="livrer"><fs templates="@2sg @consonant"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
    <lemmaref cat="n" name="livre"><fs templates="@3pl @m @consonant"/></lemmaref>
  </morph>
  <morph lex="livrés">
    <lemmaref cat="v" name="livrer"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>m</val></f><f name="num"><val>plur</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="livrez">
    <lemmaref cat="v" name="livrer"><fs templates="@2pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="livrons">
    <lemmaref cat="v" name="livrer"><fs templates="@1pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="lu">
    <lemmaref cat="v" name="lire"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="lue">
    <lemmaref cat="v" name="lire"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>f</val></f><f name="num"><val>sing</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="lues">
    <lemmaref cat="v" name="lire"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>f</val></f><f name="num"><val>plur</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="lui">
    <lemmaref cat="pro" name="il"><fs templates="@3sg @m @consonant"><f name="case"><val>obl</val></f><f name="wh"><val>-</val></f></fs></lemmaref>
    <lemmaref cat="cl" name="lui"><fs templates="@3sg @consonant"><f name="case"><val>dat</val></f></fs></lemmaref>
  </morph>
  <morph lex="lus">
    <lemmaref cat="v" name="lire"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>m</val></f><f name="num"><val>plur</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="Lyon">
    <lemmaref cat="pn" name="Lyon"><fs templates="@3sg @m @consonant"/></lemmaref>
  </morph>
  <morph lex="m'">
    <lemmaref cat="cl" name="me"><fs templates="@1sg @elided @consonant"><f name="case"><val>acc</val><val>dat</val></f></fs></lemmaref>
  </morph>
  <morph lex="ma">
    <lemmaref cat="d" name="mon"><fs templates="@f @sg @unelided @consonant"><f name="det"><val>plain</val></f><f name="wh"><val>-</val></f></fs></lemmaref>
  </morph>
  <morph lex="maison">
    <lemmaref cat="n" name="maison"><fs templates="@3sg @f @consonant"/></lemmaref>
  </morph>
  <morph lex="maisons">
    <lemmaref cat="n" name="maison"><fs templates="@3pl @f @consonant"/></lemmaref>
  </morph>
  <morph lex="mange">
    <lemmaref cat="v" name="manger"><fs templates="@sg @consonant"><f name="mode"><val>ind</val><val>subj</val></f><f name="agr"><fs><f name="pers"><val>1</val><val>3</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="mangé">
    <lemmaref cat="v" name="manger"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="mangée">
    <lemmaref cat="v" name="manger"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>f</val></f><f name="num"><val>sing</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="mangées">
    <lemmaref cat="v" name="manger"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>f</val></f><f name="num"><val>plur</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="mangent">
    <lemmaref cat="v" name="manger"><fs templates="@3pl @consonant"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="mangeons">
    <lemmaref cat="v" name="manger"><fs templates="@1pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="manger">
    <lemmaref cat="v" name="manger"><fs templates="@consonant"><f name="mode"><val>inf</val></f></fs></lemmaref>
  </morph>
  <morph lex="manges">
    <lemmaref cat="v" name="manger"><fs templates="@2sg @consonant"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="mangés">
    <lemmaref cat="v" name="manger"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>m</val></f><f name="num"><val>plur</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="mangez">
    <lemmaref cat="v" name="manger"><fs templates="@2pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="marche">
    <lemmaref cat="v" name="marcher"><fs templates="@sg @consonant"><f name="mode"><val>ind</val><val>subj</val></f><f name="agr"><fs><f name="pers"><val>1</val><val>3</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="marché">
    <lemmaref cat="v" name="marcher"><fs templates="@consonant"><f name="mode"><val>ppart</val></f></fs></lemmaref>
  </morph>
  <morph lex="marchent">
    <lemmaref cat="v" name="marcher"><fs templates="@3pl @consonant"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="marcher">
    <lemmaref cat="v" name="marcher"><fs templates="@consonant"><f name="mode"><val>inf</val></f></fs></lemmaref>
  </morph>
  <morph lex="marches">
    <lemmaref cat="v" name="marcher"><fs templates="@2sg @consonant"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="marchez">
    <lemmaref cat="v" name="marcher"><fs templates="@2pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="marchons">
    <lemmaref cat="v" name="marcher"><fs templates="@1pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="Marie">
    <lemmaref cat="pn" name="Marie"><fs templates="@3sg @f @consonant"/></lemmaref>
  </morph>
  <morph lex="me">
    <lemmaref cat="cl" name="me"><fs templates="@1sg @unelided @consonant"><f name="case"><val>acc</val><val>dat</val></f></fs></lemmaref>
  </morph>
  <morph lex="mes">
    <lemmaref cat="d" name="mon"><fs templates="@pl @consonant"><f name="det"><val>plain</val></f><f name="wh"><val>-</val></f></fs></lemmaref>
  </morph>
  <morph lex="moi">
    <lemmaref cat="pro" name="je"><fs templates="@1sg @consonant"><f name="case"><val>obl</val></f><f name="wh"><val>-</val></f></fs></lemmaref>
  </morph>
  <morph lex="mon">
    <lemmaref cat="d" name="mon"><fs templates="@m @sg @consonant"><f name="det"><val>plain</val></f><f name="wh"><val>-</val></f></fs></lemmaref>
    <lemmaref cat="d" name="mon"><fs templates="@f @sg @elided @consonant"><f name="det"><val>plain</val></f><f name="wh"><val>-</val></f></fs></lemmaref>
  </morph>
  <morph lex="montre">
    <lemmaref cat="v" name="montrer"><fs templates="@sg @consonant"><f name="mode"><val>ind</val><val>subj</val></f><f name="agr"><fs><f name="pers"><val>1</val><val>3</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="montré">
    <lemmaref cat="v" name="montrer"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="montrée">
    <lemmaref cat="v" name="montrer"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>f</val></f><f name="num"><val>sing</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="montrées">
    <lemmaref cat="v" name="montrer"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>f</val></f><f name="num"><val>plur</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="montrent">
    <lemmaref cat="v" name="montrer"><fs templates="@3pl @consonant"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="montrer">
    <lemmaref cat="v" name="montrer"><fs templates="@consonant"><f name="mode"><val>inf</val></f></fs></lemmaref>
  </morph>
  <morph lex="montres">
    <lemmaref cat="v" name="montrer"><fs templates="@2sg @consonant"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="montrés">
    <lemmaref cat="v" name="montrer"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>m</val></f><f name="num"><val>plur</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="montrez">
    <lemmaref cat="v" name="montrer"><fs templates="@2pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="montrons">
    <lemmaref cat="v" name="montrer"><fs templates="@1pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="noir">
    <lemmaref cat="adj" name="noir"><fs templates="@m @sg @consonant"/></lemmaref>
  </morph>
  <morph lex="noire">
    <lemmaref cat="adj" name="noir"><fs templates="@f @sg @consonant"/></lemmaref>
  </morph>
  <morph lex="noires">
    <lemmaref cat="adj" name="noir"><fs templates="@f @pl @consonant"/></lemmaref>
  </morph>
  <morph lex="noirs">
    <lemmaref cat="adj" name="noir"><fs templates="@m @pl @consonant"/></lemmaref>
  </morph>
  <morph lex="nous">
    <lemmaref cat="pro" name="nous"><fs templates="@1pl @consonant"><f name="case"><val>nom</val><val>obl</val></f><f name="wh"><val>-</val></f></fs></lemmaref>
    <lemmaref cat="cl" name="nous"><fs templates="@1pl @consonant"><f name="case"><val>acc</val><val>dat</val></f></fs></lemmaref>
  </morph>
  <morph lex="offert">
    <lemmaref cat="v" name="offrir"><fs templates="@vowel"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="offerte">
    <lemmaref cat="v" name="offrir"><fs templates="@vowel"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>f</val></f><f name="num"><val>sing</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="offertes">
    <lemmaref cat="v" name="offrir"><fs templates="@vowel"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>f</val></f><f name="num"><val>plur</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="offerts">
    <lemmaref cat="v" name="offrir"><fs templates="@vowel"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>m</val></f><f name="num"><val>plur</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="offre">
    <lemmaref cat="v" name="offrir"><fs templates="@sg @vowel"><f name="mode"><val>ind</val><val>subj</val></f><f name="agr"><fs><f name="pers"><val>1</val><val>3</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="offrent">
    <lemmaref cat="v" name="offrir"><fs templates="@3pl @vowel"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="offres">
    <lemmaref cat="v" name="offrir"><fs templates="@2sg @vowel"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="offrez">
    <lemmaref cat="v" name="offrir"><fs templates="@2pl @vowel"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="offrir">
    <lemmaref cat="v" name="offrir"><fs templates="@vowel"><f name="mode"><val>inf</val></f></fs></lemmaref>
  </morph>
  <morph lex="offrons">
    <lemmaref cat="v" name="offrir"><fs templates="@1pl @vowel"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="oiseau">
    <lemmaref cat="n" name="oiseau"><fs templates="@3sg @m @vowel"/></lemmaref>
  </morph>
  <morph lex="oiseaux">
    <lemmaref cat="n" name="oiseau"><fs templates="@3pl @m @vowel"/></lemmaref>
  </morph>
  <morph lex="ont">
    <lemmaref cat="v" name="avoir"><fs templates="@3pl @vowel"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="parc">
    <lemmaref cat="n" name="parc"><fs templates="@3sg @m @consonant"/></lemmaref>
  </morph>
  <morph lex="parcs">
    <lemmaref cat="n" name="parc"><fs templates="@3pl @m @consonant"/></lemmaref>
  </morph>
  <morph lex="Paris">
    <lemmaref cat="pn" name="Paris"><fs templates="@3sg @m @consonant"/></lemmaref>
  </morph>
  <morph lex="parle">
    <lemmaref cat="v" name="parler"><fs templates="@sg @consonant"><f name="mode"><val>ind</val><val>subj</val></f><f name="agr"><fs><f name="pers"><val>1</val><val>3</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="parlé">
    <lemmaref cat="v" name="parler"><fs templates="@consonant"><f name="mode"><val>ppart</val></f></fs></lemmaref>
  </morph>
  <morph lex="parlent">
    <lemmaref cat="v" name="parler"><fs templates="@3pl @consonant"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="parler">
    <lemmaref cat="v" name="parler"><fs templates="@consonant"><f name="mode"><val>inf</val></f></fs></lemmaref>
  </morph>
  <morph lex="parles">
    <lemmaref cat="v" name="parler"><fs templates="@2sg @consonant"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="parlez">
    <lemmaref cat="v" name="parler"><fs templates="@2pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="parlons">
    <lemmaref cat="v" name="parler"><fs templates="@1pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="pars">
    <lemmaref cat="v" name="partir"><fs templates="@sg @consonant"><f name="mode"><val>ind</val></f><f name="agr"><fs><f name="pers"><val>1</val><val>2</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="part">
    <lemmaref cat="v" name="partir"><fs templates="@3sg @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="parte">
    <lemmaref cat="v" name="partir"><fs templates="@sg @consonant"><f name="mode"><val>subj</val></f><f name="agr"><fs><f name="pers"><val>1</val><val>3</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="partent">
    <lemmaref cat="v" name="partir"><fs templates="@3pl @consonant"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="partez">
    <lemmaref cat="v" name="partir"><fs templates="@2pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="parti">
    <lemmaref cat="v" name="partir"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="partie">
    <lemmaref cat="v" name="partir"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>f</val></f><f name="num"><val>sing</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="parties">
    <lemmaref cat="v" name="partir"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>f</val></f><f name="num"><val>plur</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="partir">
    <lemmaref cat="v" name="partir"><fs templates="@consonant"><f name="mode"><val>inf</val></f></fs></lemmaref>
  </morph>
  <morph lex="partis">
    <lemmaref cat="v" name="partir"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>m</val></f><f name="num"><val>plur</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="partons">
    <lemmaref cat="v" name="partir"><fs templates="@1pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="Paul">
    <lemmaref cat="pn" name="Paul"><fs templates="@3sg @m @consonant"/></lemmaref>
  </morph>
  <morph lex="pense">
    <lemmaref cat="v" name="penser"><fs templates="@sg @consonant"><f name="mode"><val>ind</val><val>subj</val></f><f name="agr"><fs><f name="pers"><val>1</val><val>3</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="pensé">
    <lemmaref cat="v" name="penser"><fs templates="@consonant"><f name="mode"><val>ppart</val></f></fs></lemmaref>
  </morph>
  <morph lex="pensent">
    <lemmaref cat="v" name="penser"><fs templates="@3pl @consonant"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="penser">
    <lemmaref cat="v" name="penser"><fs templates="@consonant"><f name="mode"><val>inf</val></f></fs></lemmaref>
  </morph>
  <morph lex="penses">
    <lemmaref cat="v" name="penser"><fs templates="@2sg @consonant"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="pensez">
    <lemmaref cat="v" name="penser"><fs templates="@2pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="pensons">
    <lemmaref cat="v" name="penser"><fs templates="@1pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="petit">
    <lemmaref cat="adj" name="petit"><fs templates="@m @sg @consonant"/></lemmaref>
  </morph>
  <morph lex="petite">
    <lemmaref cat="adj" name="petit"><fs templates="@f @sg @consonant"/></lemmaref>
  </morph>
  <morph lex="petites">
    <lemmaref cat="adj" name="petit"><fs templates="@f @pl @consonant"/></lemmaref>
  </morph>
  <morph lex="petits">
    <lemmaref cat="adj" name="petit"><fs templates="@m @pl @consonant"/></lemmaref>
  </morph>
  <morph lex="peut">
    <lemmaref cat="v" name="pouvoir"><fs templates="@3sg @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="peuvent">
    <lemmaref cat="v" name="pouvoir"><fs templates="@3pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="peux">
    <lemmaref cat="v" name="pouvoir"><fs templates="@sg @consonant"><f name="mode"><val>ind</val></f><f name="agr"><fs><f name="pers"><val>1</val><val>2</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="Pierre">
    <lemmaref cat="pn" name="Pierre"><fs templates="@3sg @m @consonant"/></lemmaref>
  </morph>
  <morph lex="pomme">
    <lemmaref cat="n" name="pomme"><fs templates="@3sg @f @consonant"/></lemmaref>
  </morph>
  <morph lex="pommes">
    <lemmaref cat="n" name="pomme"><fs templates="@3pl @f @consonant"/></lemmaref>
  </morph>
  <morph lex="porte">
    <lemmaref cat="v" name="porter"><fs templates="@sg @consonant"><f name="mode"><val>ind</val><val>subj</val></f><f name="agr"><fs><f name="pers"><val>1</val><val>3</val></f></fs></f></fs></lemmaref>
    <lemmaref cat="n" name="porte"><fs templates="@3sg @f @consonant"/></lemmaref>
  </morph>
  <morph lex="porté">
    <lemmaref cat="v" name="porter"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="portée">
    <lemmaref cat="v" name="porter"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>f</val></f><f name="num"><val>sing</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="portées">
    <lemmaref cat="v" name="porter"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>f</val></f><f name="num"><val>plur</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="portent">
    <lemmaref cat="v" name="porter"><fs templates="@3pl @consonant"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="porter">
    <lemmaref cat="v" name="porter"><fs templates="@consonant"><f name="mode"><val>inf</val></f></fs></lemmaref>
  </morph>
  <morph lex="portes">
    <lemmaref cat="v" name="porter"><fs templates="@2sg @consonant"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
    <lemmaref cat="n" name="porte"><fs templates="@3pl @f @consonant"/></lemmaref>
  </morph>
  <morph lex="portés">
    <lemmaref cat="v" name="porter"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>m</val></f><f name="num"><val>plur</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="portez">
    <lemmaref cat="v" name="porter"><fs templates="@2pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="portons">
    <lemmaref cat="v" name="porter"><fs templates="@1pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="pose">
    <lemmaref cat="v" name="poser"><fs templates="@sg @consonant"><f name="mode"><val>ind</val><val>subj</val></f><f name="agr"><fs><f name="pers"><val>1</val><val>3</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="posé">
    <lemmaref cat="v" name="poser"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="posée">
    <lemmaref cat="v" name="poser"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>f</val></f><f name="num"><val>sing</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="posées">
    <lemmaref cat="v" name="poser"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>f</val></f><f name="num"><val>plur</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="posent">
    <lemmaref cat="v" name="poser"><fs templates="@3pl @consonant"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="poser">
    <lemmaref cat="v" name="poser"><fs templates="@consonant"><f name="mode"><val>inf</val></f></fs></lemmaref>
  </morph>
  <morph lex="poses">
    <lemmaref cat="v" name="poser"><fs templates="@2sg @consonant"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="posés">
    <lemmaref cat="v" name="poser"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>m</val></f><f name="num"><val>plur</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="posez">
    <lemmaref cat="v" name="poser"><fs templates="@2pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="posons">
    <lemmaref cat="v" name="poser"><fs templates="@1pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="pour">
    <lemmaref cat="p" name="pour"><fs><f name="det"><val>plain</val><val>le</val></f></fs></lemmaref>
  </morph>
  <morph lex="pouvez">
    <lemmaref cat="v" name="pouvoir"><fs templates="@2pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="pouvoir">
    <lemmaref cat="v" name="pouvoir"><fs templates="@consonant"><f name="mode"><val>inf</val></f></fs></lemmaref>
  </morph>
  <morph lex="pouvons">
    <lemmaref cat="v" name="pouvoir"><fs templates="@1pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="prend">
    <lemmaref cat="v" name="prendre"><fs templates="@3sg @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="prendre">
    <lemmaref cat="v" name="prendre"><fs templates="@consonant"><f name="mode"><val>inf</val></f></fs></lemmaref>
  </morph>
  <morph lex="prends">
    <lemmaref cat="v" name="prendre"><fs templates="@sg @consonant"><f name="mode"><val>ind</val></f><f name="agr"><fs><f name="pers"><val>1</val><val>2</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="prenez">
    <lemmaref cat="v" name="prendre"><fs templates="@2pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="prenne">
    <lemmaref cat="v" name="prendre"><fs templates="@sg @consonant"><f name="mode"><val>subj</val></f><f name="agr"><fs><f name="pers"><val>1</val><val>3</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="prennent">
    <lemmaref cat="v" name="prendre"><fs templates="@3pl @consonant"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="prenons">
    <lemmaref cat="v" name="prendre"><fs templates="@1pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="prête">
    <lemmaref cat="v" name="prêter"><fs templates="@sg @consonant"><f name="mode"><val>ind</val><val>subj</val></f><f name="agr"><fs><f name="pers"><val>1</val><val>3</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="prêté">
    <lemmaref cat="v" name="prêter"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="prêtée">
    <lemmaref cat="v" name="prêter"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>f</val></f><f name="num"><val>sing</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="prêtées">
    <lemmaref cat="v" name="prêter"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>f</val></f><f name="num"><val>plur</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="prêtent">
    <lemmaref cat="v" name="prêter"><fs templates="@3pl @consonant"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="prêter">
    <lemmaref cat="v" name="prêter"><fs templates="@consonant"><f name="mode"><val>inf</val></f></fs></lemmaref>
  </morph>
  <morph lex="prêtes">
    <lemmaref cat="v" name="prêter"><fs templates="@2sg @consonant"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="prêtés">
    <lemmaref cat="v" name="prêter"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>m</val></f><f name="num"><val>plur</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="prêtez">
    <lemmaref cat="v" name="prêter"><fs templates="@2pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="prêtons">
    <lemmaref cat="v" name="prêter"><fs templates="@1pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="pris">
    <lemmaref cat="v" name="prendre"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>m</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="prise">
    <lemmaref cat="v" name="prendre"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>f</val></f><f name="num"><val>sing</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="prises">
    <lemmaref cat="v" name="prendre"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>f</val></f><f name="num"><val>plur</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="professeur">
    <lemmaref cat="n" name="professeur"><fs templates="@3sg @m @consonant"/></lemmaref>
  </morph>
  <morph lex="professeurs">
    <lemmaref cat="n" name="professeur"><fs templates="@3pl @m @consonant"/></lemmaref>
  </morph>
  <morph lex="pu">
    <lemmaref cat="v" name="pouvoir"><fs templates="@consonant"><f name="mode"><val>ppart</val></f></fs></lemmaref>
  </morph>
  <morph lex="puisse">
    <lemmaref cat="v" name="pouvoir"><fs templates="@sg @consonant"><f name="mode"><val>subj</val></f><f name="agr"><fs><f name="pers"><val>1</val><val>3</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="puissent">
    <lemmaref cat="v" name="pouvoir"><fs templates="@3pl @consonant"><f name="mode"><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="qu'">
    <lemmaref cat="rel" name="que"><fs templates="@elided"><f name="case"><val>acc</val></f></fs></lemmaref>
    <lemmaref cat="c" name="que"><fs templates="@elided"/></lemmaref>
  </morph>
  <morph lex="que">
    <lemmaref cat="rel" name="que"><fs templates="@unelided"><f name="case"><val>acc</val></f></fs></lemmaref>
    <lemmaref cat="c" name="que"><fs templates="@unelided"/></lemmaref>
  </morph>
  <morph lex="quel">
    <lemmaref cat="d" name="quel"><fs templates="@m @sg @consonant"><f name="det"><val>plain</val></f><f name="wh"><val>+</val></f></fs></lemmaref>
  </morph>
  <morph lex="quelle">
    <lemmaref cat="d" name="quel"><fs templates="@f @sg @consonant"><f name="det"><val>plain</val></f><f name="wh"><val>+</val></f></fs></lemmaref>
  </morph>
  <morph lex="quelles">
    <lemmaref cat="d" name="quel"><fs templates="@f @pl @consonant"><f name="det"><val>plain</val></f><f name="wh"><val>+</val></f></fs></lemmaref>
  </morph>
  <morph lex="quels">
    <lemmaref cat="d" name="quel"><fs templates="@m @pl @consonant"><f name="det"><val>plain</val></f><f name="wh"><val>+</val></f></fs></lemmaref>
  </morph>
  <morph lex="qui">
    <lemmaref cat="pro" name="qui"><fs templates="@3sg @m @consonant"><f name="wh"><val>+</val></f></fs></lemmaref>
    <lemmaref cat="rel" name="qui"><fs><f name="case"><val>nom</val><val>obl</val></f></fs></lemmaref>
  </morph>
  <morph lex="regarde">
    <lemmaref cat="v" name="regarder"><fs templates="@sg @consonant"><f name="mode"><val>ind</val><val>subj</val></f><f name="agr"><fs><f name="pers"><val>1</val><val>3</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="regardé">
    <lemmaref cat="v" name="regarder"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="regardée">
    <lemmaref cat="v" name="regarder"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>f</val></f><f name="num"><val>sing</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="regardées">
    <lemmaref cat="v" name="regarder"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>f</val></f><f name="num"><val>plur</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="regardent">
    <lemmaref cat="v" name="regarder"><fs templates="@3pl @consonant"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="regarder">
    <lemmaref cat="v" name="regarder"><fs templates="@consonant"><f name="mode"><val>inf</val></f></fs></lemmaref>
  </morph>
  <morph lex="regardes">
    <lemmaref cat="v" name="regarder"><fs templates="@2sg @consonant"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="regardés">
    <lemmaref cat="v" name="regarder"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>m</val></f><f name="num"><val>plur</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="regardez">
    <lemmaref cat="v" name="regarder"><fs templates="@2pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="regardons">
    <lemmaref cat="v" name="regarder"><fs templates="@1pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="rêve">
    <lemmaref cat="v" name="rêver"><fs templates="@sg @consonant"><f name="mode"><val>ind</val><val>subj</val></f><f name="agr"><fs><f name="pers"><val>1</val><val>3</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="rêvé">
    <lemmaref cat="v" name="rêver"><fs templates="@consonant"><f name="mode"><val>ppart</val></f></fs></lemmaref>
  </morph>
  <morph lex="rêvent">
    <lemmaref cat="v" name="rêver"><fs templates="@3pl @consonant"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="rêver">
    <lemmaref cat="v" name="rêver"><fs templates="@consonant"><f name="mode"><val>inf</val></f></fs></lemmaref>
  </morph>
  <morph lex="rêves">
    <lemmaref cat="v" name="rêver"><fs templates="@2sg @consonant"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="rêvez">
    <lemmaref cat="v" name="rêver"><fs templates="@2pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="rêvons">
    <lemmaref cat="v" name="rêver"><fs templates="@1pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="rouge">
    <lemmaref cat="adj" name="rouge"><fs templates="@sg @consonant"/></lemmaref>
  </morph>
  <morph lex="rouges">
    <lemmaref cat="adj" name="rouge"><fs templates="@pl @consonant"/></lemmaref>
  </morph>
  <morph lex="sa">
    <lemmaref cat="d" name="son"><fs templates="@f @sg @unelided @consonant"><f name="det"><val>plain</val></f><f name="wh"><val>-</val></f></fs></lemmaref>
  </morph>
  <morph lex="Sabine">
    <lemmaref cat="pn" name="Sabine"><fs templates="@3sg @f @consonant"/></lemmaref>
  </morph>
  <morph lex="sans">
    <lemmaref cat="p" name="sans"><fs><f name="det"><val>plain</val><val>le</val></f></fs></lemmaref>
  </morph>
  <morph lex="semble">
    <lemmaref cat="v" name="sembler"><fs templates="@sg @consonant"><f name="mode"><val>ind</val><val>subj</val></f><f name="agr"><fs><f name="pers"><val>1</val><val>3</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="semblé">
    <lemmaref cat="v" name="sembler"><fs templates="@consonant"><f name="mode"><val>ppart</val></f></fs></lemmaref>
  </morph>
  <morph lex="semblent">
    <lemmaref cat="v" name="sembler"><fs templates="@3pl @consonant"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="sembler">
    <lemmaref cat="v" name="sembler"><fs templates="@consonant"><f name="mode"><val>inf</val></f></fs></lemmaref>
  </morph>
  <morph lex="sembles">
    <lemmaref cat="v" name="sembler"><fs templates="@2sg @consonant"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="semblez">
    <lemmaref cat="v" name="sembler"><fs templates="@2pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="semblons">
    <lemmaref cat="v" name="sembler"><fs templates="@1pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="ses">
    <lemmaref cat="d" name="son"><fs templates="@pl @consonant"><f name="det"><val>plain</val></f><f name="wh"><val>-</val></f></fs></lemmaref>
  </morph>
  <morph lex="soient">
    <lemmaref cat="v" name="être"><fs templates="@3pl @consonant"><f name="mode"><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="soit">
    <lemmaref cat="v" name="être"><fs templates="@3sg @consonant"><f name="mode"><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="sommes">
    <lemmaref cat="v" name="être"><fs templates="@1pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="son">
    <lemmaref cat="d" name="son"><fs templates="@m @sg @consonant"><f name="det"><val>plain</val></f><f name="wh"><val>-</val></f></fs></lemmaref>
    <lemmaref cat="d" name="son"><fs templates="@f @sg @elided @consonant"><f name="det"><val>plain</val></f><f name="wh"><val>-</val></f></fs></lemmaref>
  </morph>
  <morph lex="sont">
    <lemmaref cat="v" name="être"><fs templates="@3pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="souhaite">
    <lemmaref cat="v" name="souhaiter"><fs templates="@sg @consonant"><f name="mode"><val>ind</val><val>subj</val></f><f name="agr"><fs><f name="pers"><val>1</val><val>3</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="souhaité">
    <lemmaref cat="v" name="souhaiter"><fs templates="@consonant"><f name="mode"><val>ppart</val></f></fs></lemmaref>
  </morph>
  <morph lex="souhaitent">
    <lemmaref cat="v" name="souhaiter"><fs templates="@3pl @consonant"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="souhaiter">
    <lemmaref cat="v" name="souhaiter"><fs templates="@consonant"><f name="mode"><val>inf</val></f></fs></lemmaref>
  </morph>
  <morph lex="souhaites">
    <lemmaref cat="v" name="souhaiter"><fs templates="@2sg @consonant"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="souhaitez">
    <lemmaref cat="v" name="souhaiter"><fs templates="@2pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="souhaitons">
    <lemmaref cat="v" name="souhaiter"><fs templates="@1pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="souris">
    <lemmaref cat="n" name="souris"><fs templates="@f @consonant"><f name="agr"><fs><f name="pers"><val>3</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="sous">
    <lemmaref cat="p" name="sous"><fs><f name="det"><val>plain</val><val>le</val></f></fs></lemmaref>
  </morph>
  <morph lex="souvent">
    <lemmaref cat="adv" name="souvent"><fs templates="@consonant"/></lemmaref>
  </morph>
  <morph lex="suis">
    <lemmaref cat="v" name="être"><fs templates="@1sg @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="sur">
    <lemmaref cat="p" name="sur"><fs><f name="det"><val>plain</val><val>le</val></f></fs></lemmaref>
  </morph>
  <morph lex="t'">
    <lemmaref cat="cl" name="te"><fs templates="@2sg @elided @consonant"><f name="case"><val>acc</val><val>dat</val></f></fs></lemmaref>
  </morph>
  <morph lex="table">
    <lemmaref cat="n" name="table"><fs templates="@3sg @f @consonant"/></lemmaref>
  </morph>
  <morph lex="tables">
    <lemmaref cat="n" name="table"><fs templates="@3pl @f @consonant"/></lemmaref>
  </morph>
  <morph lex="te">
    <lemmaref cat="cl" name="te"><fs templates="@2sg @unelided @consonant"><f name="case"><val>acc</val><val>dat</val></f></fs></lemmaref>
  </morph>
  <morph lex="téléphone">
    <lemmaref cat="v" name="téléphoner"><fs templates="@sg @consonant"><f name="mode"><val>ind</val><val>subj</val></f><f name="agr"><fs><f name="pers"><val>1</val><val>3</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="téléphoné">
    <lemmaref cat="v" name="téléphoner"><fs templates="@consonant"><f name="mode"><val>ppart</val></f></fs></lemmaref>
  </morph>
  <morph lex="téléphonent">
    <lemmaref cat="v" name="téléphoner"><fs templates="@3pl @consonant"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="téléphoner">
    <lemmaref cat="v" name="téléphoner"><fs templates="@consonant"><f name="mode"><val>inf</val></f></fs></lemmaref>
  </morph>
  <morph lex="téléphones">
    <lemmaref cat="v" name="téléphoner"><fs templates="@2sg @consonant"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="téléphonez">
    <lemmaref cat="v" name="téléphoner"><fs templates="@2pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="téléphonons">
    <lemmaref cat="v" name="téléphoner"><fs templates="@1pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="télescope">
    <lemmaref cat="n" name="télescope"><fs templates="@3sg @m @consonant"/></lemmaref>
  </morph>
  <morph lex="télescopes">
    <lemmaref cat="n" name="télescope"><fs templates="@3pl @m @consonant"/></lemmaref>
  </morph>
  <morph lex="toi">
    <lemmaref cat="pro" name="tu"><fs templates="@2sg @consonant"><f name="case"><val>obl</val></f><f name="wh"><val>-</val></f></fs></lemmaref>
  </morph>
  <morph lex="tombe">
    <lemmaref cat="v" name="tomber"><fs templates="@sg @consonant"><f name="mode"><val>ind</val><val>subj</val></f><f name="agr"><fs><f name="pers"><val>1</val><val>3</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="tombé">
    <lemmaref cat="v" name="tomber"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="tombée">
    <lemmaref cat="v" name="tomber"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>f</val></f><f name="num"><val>sing</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="tombées">
    <lemmaref cat="v" name="tomber"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>f</val></f><f name="num"><val>plur</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="tombent">
    <lemmaref cat="v" name="tomber"><fs templates="@3pl @consonant"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="tomber">
    <lemmaref cat="v" name="tomber"><fs templates="@consonant"><f name="mode"><val>inf</val></f></fs></lemmaref>
  </morph>
  <morph lex="tombes">
    <lemmaref cat="v" name="tomber"><fs templates="@2sg @consonant"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="tombés">
    <lemmaref cat="v" name="tomber"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>m</val></f><f name="num"><val>plur</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="tombez">
    <lemmaref cat="v" name="tomber"><fs templates="@2pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="tombons">
    <lemmaref cat="v" name="tomber"><fs templates="@1pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="toujours">
    <lemmaref cat="adv" name="toujours"><fs templates="@consonant"/></lemmaref>
  </morph>
  <morph lex="très">
    <lemmaref cat="adv" name="très"><fs templates="@consonant"/></lemmaref>
  </morph>
  <morph lex="trop">
    <lemmaref cat="adv" name="trop"><fs templates="@consonant"/></lemmaref>
  </morph>
  <morph lex="trouve">
    <lemmaref cat="v" name="trouver"><fs templates="@sg @consonant"><f name="mode"><val>ind</val><val>subj</val></f><f name="agr"><fs><f name="pers"><val>1</val><val>3</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="trouvé">
    <lemmaref cat="v" name="trouver"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="trouvée">
    <lemmaref cat="v" name="trouver"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>f</val></f><f name="num"><val>sing</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="trouvées">
    <lemmaref cat="v" name="trouver"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>f</val></f><f name="num"><val>plur</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="trouvent">
    <lemmaref cat="v" name="trouver"><fs templates="@3pl @consonant"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="trouver">
    <lemmaref cat="v" name="trouver"><fs templates="@consonant"><f name="mode"><val>inf</val></f></fs></lemmaref>
  </morph>
  <morph lex="trouves">
    <lemmaref cat="v" name="trouver"><fs templates="@2sg @consonant"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="trouvés">
    <lemmaref cat="v" name="trouver"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>m</val></f><f name="num"><val>plur</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="trouvez">
    <lemmaref cat="v" name="trouver"><fs templates="@2pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="trouvons">
    <lemmaref cat="v" name="trouver"><fs templates="@1pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="tu">
    <lemmaref cat="pro" name="tu"><fs templates="@2sg @consonant"><f name="case"><val>nom</val></f><f name="wh"><val>-</val></f></fs></lemmaref>
  </morph>
  <morph lex="un">
    <lemmaref cat="d" name="un"><fs templates="@m @sg @vowel"><f name="det"><val>plain</val></f><f name="wh"><val>-</val></f></fs></lemmaref>
  </morph>
  <morph lex="une">
    <lemmaref cat="d" name="un"><fs templates="@f @sg @vowel"><f name="det"><val>plain</val></f><f name="wh"><val>-</val></f></fs></lemmaref>
  </morph>
  <morph lex="vert">
    <lemmaref cat="adj" name="vert"><fs templates="@m @sg @consonant"/></lemmaref>
  </morph>
  <morph lex="verte">
    <lemmaref cat="adj" name="vert"><fs templates="@f @sg @consonant"/></lemmaref>
  </morph>
  <morph lex="vertes">
    <lemmaref cat="adj" name="vert"><fs templates="@f @pl @consonant"/></lemmaref>
  </morph>
  <morph lex="verts">
    <lemmaref cat="adj" name="vert"><fs templates="@m @pl @consonant"/></lemmaref>
  </morph>
  <morph lex="veuille">
    <lemmaref cat="v" name="vouloir"><fs templates="@sg @consonant"><f name="mode"><val>subj</val></f><f name="agr"><fs><f name="pers"><val>1</val><val>3</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="veuillent">
    <lemmaref cat="v" name="vouloir"><fs templates="@3pl @consonant"><f name="mode"><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="veulent">
    <lemmaref cat="v" name="vouloir"><fs templates="@3pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="veut">
    <lemmaref cat="v" name="vouloir"><fs templates="@3sg @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="veux">
    <lemmaref cat="v" name="vouloir"><fs templates="@sg @consonant"><f name="mode"><val>ind</val></f><f name="agr"><fs><f name="pers"><val>1</val><val>2</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="vieil">
    <lemmaref cat="adj" name="vieux"><fs templates="@m @sg @elided @consonant"/></lemmaref>
  </morph>
  <morph lex="vieille">
    <lemmaref cat="adj" name="vieux"><fs templates="@f @sg @consonant"/></lemmaref>
  </morph>
  <morph lex="vieilles">
    <lemmaref cat="adj" name="vieux"><fs templates="@f @pl @consonant"/></lemmaref>
  </morph>
  <morph lex="vieux">
    <lemmaref cat="adj" name="vieux"><fs templates="@m @sg @unelided @consonant"/></lemmaref>
    <lemmaref cat="adj" name="vieux"><fs templates="@m @pl @consonant"/></lemmaref>
  </morph>
  <morph lex="voie">
    <lemmaref cat="v" name="voir"><fs templates="@sg @consonant"><f name="mode"><val>subj</val></f><f name="agr"><fs><f name="pers"><val>1</val><val>3</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="voient">
    <lemmaref cat="v" name="voir"><fs templates="@3pl @consonant"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="voile">
    <lemmaref cat="v" name="voiler"><fs templates="@sg @consonant"><f name="mode"><val>ind</val><val>subj</val></f><f name="agr"><fs><f name="pers"><val>1</val><val>3</val></f></fs></f></fs></lemmaref>
    <lemmaref cat="n" name="voile"><fs templates="@3sg @m @consonant"/></lemmaref>
  </morph>
  <morph lex="voilé">
    <lemmaref cat="v" name="voiler"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="voilée">
    <lemmaref cat="v" name="voiler"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>f</val></f><f name="num"><val>sing</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="voilées">
    <lemmaref cat="v" name="voiler"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>f</val></f><f name="num"><val>plur</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="voilent">
    <lemmaref cat="v" name="voiler"><fs templates="@3pl @consonant"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
  </morph>
  <morph lex="voiler">
    <lemmaref cat="v" name="voiler"><fs templates="@consonant"><f name="mode"><val>inf</val></f></fs></lemmaref>
  </morph>
  <morph lex="voiles">
    <lemmaref cat="v" name="voiler"><fs templates="@2sg @consonant"><f name="mode"><val>ind</val><val>subj</val></f></fs></lemmaref>
    <lemmaref cat="n" name="voile"><fs templates="@3pl @m @consonant"/></lemmaref>
  </morph>
  <morph lex="voilés">
    <lemmaref cat="v" name="voiler"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>m</val></f><f name="num"><val>plur</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="voilez">
    <lemmaref cat="v" name="voiler"><fs templates="@2pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="voilons">
    <lemmaref cat="v" name="voiler"><fs templates="@1pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="voir">
    <lemmaref cat="v" name="voir"><fs templates="@consonant"><f name="mode"><val>inf</val></f></fs></lemmaref>
  </morph>
  <morph lex="vois">
    <lemmaref cat="v" name="voir"><fs templates="@sg @consonant"><f name="mode"><val>ind</val></f><f name="agr"><fs><f name="pers"><val>1</val><val>2</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="voisin">
    <lemmaref cat="n" name="voisin"><fs templates="@3sg @m @consonant"/></lemmaref>
  </morph>
  <morph lex="voisine">
    <lemmaref cat="n" name="voisine"><fs templates="@3sg @f @consonant"/></lemmaref>
  </morph>
  <morph lex="voisines">
    <lemmaref cat="n" name="voisine"><fs templates="@3pl @f @consonant"/></lemmaref>
  </morph>
  <morph lex="voisins">
    <lemmaref cat="n" name="voisin"><fs templates="@3pl @m @consonant"/></lemmaref>
  </morph>
  <morph lex="voit">
    <lemmaref cat="v" name="voir"><fs templates="@3sg @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="voulez">
    <lemmaref cat="v" name="vouloir"><fs templates="@2pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="vouloir">
    <lemmaref cat="v" name="vouloir"><fs templates="@consonant"><f name="mode"><val>inf</val></f></fs></lemmaref>
  </morph>
  <morph lex="voulons">
    <lemmaref cat="v" name="vouloir"><fs templates="@1pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="voulu">
    <lemmaref cat="v" name="vouloir"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="voulue">
    <lemmaref cat="v" name="vouloir"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>f</val></f><f name="num"><val>sing</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="voulues">
    <lemmaref cat="v" name="vouloir"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>f</val></f><f name="num"><val>plur</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="voulus">
    <lemmaref cat="v" name="vouloir"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>m</val></f><f name="num"><val>plur</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="vous">
    <lemmaref cat="pro" name="vous"><fs templates="@2pl @consonant"><f name="case"><val>nom</val><val>obl</val></f><f name="wh"><val>-</val></f></fs></lemmaref>
    <lemmaref cat="cl" name="vous"><fs templates="@2pl @consonant"><f name="case"><val>acc</val><val>dat</val></f></fs></lemmaref>
  </morph>
  <morph lex="voyez">
    <lemmaref cat="v" name="voir"><fs templates="@2pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="voyons">
    <lemmaref cat="v" name="voir"><fs templates="@1pl @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="vu">
    <lemmaref cat="v" name="voir"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>m</val></f><f name="num"><val>sing</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="vue">
    <lemmaref cat="v" name="voir"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>f</val></f><f name="num"><val>sing</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="vues">
    <lemmaref cat="v" name="voir"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>f</val></f><f name="num"><val>plur</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="vus">
    <lemmaref cat="v" name="voir"><fs templates="@consonant"><f name="mode"><val>ppart</val></f><f name="part"><fs><f name="gen"><val>m</val></f><f name="num"><val>plur</val></f></fs></f></fs></lemmaref>
  </morph>
  <morph lex="Yves">
    <desc>Both "que Yves" and "qu'Yves" are written, so the form leaves voy open.</desc>
    <lemmaref cat="pn" name="Yves"><fs templates="@3sg @m"/></lemmaref>
  </morph>
</tag>
