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
  <template name="@m">
    <equation path="agr gen"><val>m</val></equation>
  </template>
  <template name="@3sg" templates="@sg">
    <equation path="agr pers"><val>3</val></equation>
  </template>
  <template name="@consonant">
    <equation path="voy"><val>-</val></equation>
  </template>
  <template name="#human">
    <desc>Templates in # describe lexical entries.</desc>
    <equation node_id="np_" type="bot" path="hum"><val>+</val></equation>
  </template>
  <template name="#avoir">
    <desc>The auxiliary of the compound tenses.</desc>
    <equation path="aux"><val>avoir</val></equation>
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
  </group>
  <lemma cat="v" name="dormir">
    <anchor tree_id="family[@name=t0]" templates="#avoir"/>
  </lemma>
  <lemma cat="pn" name="Yves">
    <anchor tree_id="tree[@name=np]" templates="#human"/>
  </lemma>
  <morph lex="dort">
    <lemmaref cat="v" name="dormir"><fs templates="@3sg @consonant"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="Yves">
    <desc>Both "que Yves" and "qu'Yves" are written, so the form leaves voy open.</desc>
    <lemmaref cat="pn" name="Yves"><fs templates="@3sg @m"/></lemmaref>
  </morph>
</tag>
