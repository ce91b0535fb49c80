<?xml version="1.0" encoding="UTF-8"?>
<tag version="1" name="faulty" axiom="s">
  <desc>A grammar with deliberate faults, for trying atoll check. Each comment names the code that is due.</desc>
  <template name="singular">
    <equation path="num"><val>sing</val></equation>
  </template>
  <template name="plural-object">
    <equation node_id="np_1" type="top" path="num"><val>plur</val></equation>
  </template>
  <template name="finite" templates="tensed">
    <desc>cyclic-template.</desc>
  </template>
  <template name="tensed" templates="finite"/>
  <family name="intransitive">
    <tree name="n0V">
      <desc>Sound.</desc>
      <node cat="s" id="s_" adj="yes" type="std">
        <node cat="np" id="np_0" adj="no" type="subst">
          <narg type="top"><fs><f name="num" var="n"/></fs></narg>
        </node>
        <node cat="vp" id="vp_" adj="yes" type="std">
          <node cat="v" id="v_" adj="yes" type="anchor">
            <narg type="top"><fs><f name="num" var="n"/></fs></narg>
          </node>
        </node>
      </node>
    </tree>
    <tree name="n0V-again">
      <desc>identical-trees: a copy of n0V.</desc>
      <node cat="s" id="s_" adj="yes" type="std">
        <node cat="np" id="np_0" adj="no" type="subst">
          <narg type="top"><fs><f name="num" var="n"/></fs></narg>
        </node>
        <node cat="vp" id="vp_" adj="yes" type="std">
          <node cat="v" id="v_" adj="yes" type="anchor">
            <narg type="top"><fs><f name="num" var="n"/></fs></narg>
          </node>
        </node>
      </node>
    </tree>
  </family>
  <family name="transitive">
    <tree name="n0Vn1">
      <desc>Sound.</desc>
      <node cat="s" id="s_" adj="yes" type="std">
        <node cat="np" id="np_0" adj="no" type="subst">
          <narg type="top"><fs><f name="num" var="n"/></fs></narg>
        </node>
        <node cat="vp" id="vp_" adj="yes" type="std">
          <node cat="v" id="v_" adj="yes" type="anchor">
            <narg type="top"><fs><f name="num" var="n"/></fs></narg>
          </node>
          <node cat="np" id="np_1" adj="no" type="subst">
            <narg type="top"><fs><f name="case"><val>acc</val></f></fs></narg>
          </node>
        </node>
      </node>
    </tree>
    <tree name="n0Vn1-node">
      <desc>unknown-node: the object is called np_1.</desc>
      <node cat="s" id="s_" adj="yes" type="std">
        <node cat="np" id="np_0" adj="no" type="subst">
          <narg type="top"><fs><f name="num" var="n"/></fs></narg>
        </node>
        <node cat="vp" id="vp_" adj="yes" type="std">
          <node cat="v" id="v_" adj="no" type="anchor">
            <narg type="top"><fs><f name="num" var="n"/><f name="mode"><val>ind</val></f></fs></narg>
          </node>
          <node cat="np" id="np_1" adj="no" type="subst">
            <narg type="top"><fs><f name="case"><val>acc</val></f></fs></narg>
          </node>
        </node>
      </node>
      <equation node_id="np_2" type="top" path="case"><val>acc</val></equation>
    </tree>
    <tree name="n0Vn1-ids">
      <desc>duplicate-id: both noun phrases are np_0.</desc>
      <node cat="s" id="s_" adj="yes" type="std">
        <node cat="np" id="np_0" adj="no" type="subst">
          <narg type="top"><fs><f name="num" var="n"/></fs></narg>
        </node>
        <node cat="vp" id="vp_" adj="yes" type="std">
          <node cat="v" id="v_" adj="no" type="anchor">
            <narg type="top"><fs><f name="num" var="n"/><f name="mode"><val>subj</val></f></fs></narg>
          </node>
          <node cat="np" id="np_0" adj="no" type="subst">
            <narg type="top"><fs><f name="case"><val>acc</val></f></fs></narg>
          </node>
        </node>
      </node>
    </tree>
    <tree name="n0Vn1-clash">
      <desc>feature-clash: the subject is singular and the verb, which agrees with it, plural.</desc>
      <node cat="s" id="s_" adj="yes" type="std">
        <node cat="np" id="np_0" adj="no" type="subst">
          <narg type="top"><fs><f name="num" var="n"/></fs></narg>
        </node>
        <node cat="vp" id="vp_" adj="yes" type="std">
          <node cat="v" id="v_" adj="yes" type="anchor">
            <narg type="top"><fs><f name="num" var="n"/></fs></narg>
          </node>
          <node cat="np" id="np_1" adj="no" type="subst">
            <narg type="top"><fs><f name="case"><val>acc</val></f></fs></narg>
          </node>
        </node>
      </node>
      <equation node_id="np_0" type="top" path="num"><val>sing</val></equation>
      <equation node_id="v_" type="top" path="num"><val>plur</val></equation>
    </tree>
    <tree name="n0Vn1-sides">
      <desc>top-bottom-clash: only an adjunction could part the two modes of vp_.</desc>
      <node cat="s" id="s_" adj="yes" type="std">
        <node cat="np" id="np_0" adj="no" type="subst">
          <narg type="top"><fs><f name="num" var="n"/></fs></narg>
        </node>
        <node cat="vp" id="vp_" adj="no" type="std">
          <narg type="top"><fs><f name="mode"><val>ind</val></f></fs></narg>
          <narg type="bot"><fs><f name="mode"><val>subj</val></f></fs></narg>
          <node cat="v" id="v_" adj="yes" type="anchor">
            <narg type="top"><fs><f name="num" var="n"/></fs></narg>
          </node>
          <node cat="np" id="np_1" adj="no" type="subst">
            <narg type="top"><fs><f name="case"><val>acc</val></f></fs></narg>
          </node>
        </node>
      </node>
    </tree>
    <tree name="n0Vn1-typos">
      <desc>feature-typo and value-typo: nmu for num, acx for acc.</desc>
      <node cat="s" id="s_" adj="yes" type="std">
        <node cat="np" id="np_0" adj="no" type="subst">
          <narg type="top"><fs><f name="nmu"><val>sing</val></f></fs></narg>
        </node>
        <node cat="vp" id="vp_" adj="yes" type="std">
          <node cat="v" id="v_" adj="yes" type="anchor">
            <narg type="top"><fs><f name="num" var="n"/></fs></narg>
          </node>
          <node cat="np" id="np_1" adj="no" type="subst">
            <narg type="top"><fs><f name="case"><val>acx</val></f></fs></narg>
          </node>
        </node>
      </node>
    </tree>
    <tree name="n0Vn1-stray">
      <desc>stray-feature: mode belongs to verbs.</desc>
      <node cat="s" id="s_" adj="yes" type="std">
        <node cat="np" id="np_0" adj="no" type="subst">
          <narg type="top"><fs><f name="num" var="n"/></fs></narg>
        </node>
        <node cat="vp" id="vp_" adj="yes" type="std">
          <node cat="v" id="v_" adj="yes" type="anchor">
            <narg type="top"><fs><f name="num" var="n"/></fs></narg>
          </node>
          <node cat="np" id="np_1" adj="no" type="subst">
            <narg type="top"><fs><f name="case"><val>acc</val></f><f name="mode"><val>ind</val></f></fs></narg>
          </node>
        </node>
      </node>
    </tree>
    <tree name="n0Vn1-type">
      <desc>feature-type: num is an atom everywhere else.</desc>
      <node cat="s" id="s_" adj="yes" type="std">
        <node cat="np" id="np_0" adj="no" type="subst">
          <narg type="top"><fs><f name="num" var="n"/></fs></narg>
        </node>
        <node cat="vp" id="vp_" adj="yes" type="std">
          <node cat="v" id="v_" adj="yes" type="anchor">
            <narg type="top"><fs><f name="num" var="n"/></fs></narg>
          </node>
          <node cat="np" id="np_1" adj="no" type="subst">
            <narg type="top"><fs><f name="case"><val>acc</val></f><f name="num"><fs><f name="value"><val>sing</val></f></fs></f></fs></narg>
          </node>
        </node>
      </node>
    </tree>
    <tree name="n0Vpp">
      <desc>unfillable-node: no tree has the root pp.</desc>
      <node cat="s" id="s_" adj="yes" type="std">
        <node cat="np" id="np_0" adj="no" type="subst">
          <narg type="top"><fs><f name="num" var="n"/></fs></narg>
        </node>
        <node cat="vp" id="vp_" adj="yes" type="std">
          <node cat="v" id="v_" adj="yes" type="anchor">
            <narg type="top"><fs><f name="num" var="n"/></fs></narg>
          </node>
          <node cat="pp" id="pp_1" adj="no" type="subst"/>
        </node>
      </node>
    </tree>
    <tree name="n0Vap">
      <desc>bare-leaf: ap_1 is not marked for substitution.</desc>
      <node cat="s" id="s_" adj="yes" type="std">
        <node cat="np" id="np_0" adj="no" type="subst">
          <narg type="top"><fs><f name="num" var="n"/></fs></narg>
        </node>
        <node cat="vp" id="vp_" adj="yes" type="std">
          <node cat="v" id="v_" adj="yes" type="anchor">
            <narg type="top"><fs><f name="num" var="n"/></fs></narg>
          </node>
          <node cat="ap" id="ap_1" adj="yes" type="std"/>
        </node>
      </node>
    </tree>
    <tree name="n0Vn1-children">
      <desc>leaf-with-children: the anchor has a child.</desc>
      <node cat="s" id="s_" adj="yes" type="std">
        <node cat="np" id="np_0" adj="no" type="subst">
          <narg type="top"><fs><f name="num" var="n"/></fs></narg>
        </node>
        <node cat="vp" id="vp_" adj="yes" type="std">
          <node cat="v" id="v_" adj="yes" type="anchor">
            <node cat="up" adj="no" type="lex">
              <lex>up</lex>
            </node>
          </node>
          <node cat="np" id="np_1" adj="no" type="subst">
            <narg type="top"><fs><f name="case"><val>acc</val></f></fs></narg>
          </node>
        </node>
      </node>
    </tree>
  </family>
  <family name="adverb">
    <tree name="vpAdv">
      <desc>Sound.</desc>
      <node cat="vp" id="vp_r" adj="yes" type="std">
        <node cat="vp" id="vp_f" adj="no" type="foot"/>
        <node cat="adv" id="adv_" adj="no" type="anchor"/>
      </node>
    </tree>
    <tree name="vpAdv">
      <desc>duplicate-name: this should be Advvp.</desc>
      <node cat="vp" id="vp_r" adj="yes" type="std">
        <node cat="adv" id="adv_" adj="no" type="anchor"/>
        <node cat="vp" id="vp_f" adj="no" type="foot"/>
      </node>
    </tree>
    <tree name="vpAdv-unmarked">
      <desc>missing-foot: vp_f is not marked as the foot.</desc>
      <node cat="vp" id="vp_r" adj="yes" type="std">
        <node cat="vp" id="vp_f" adj="yes" type="std"/>
        <node cat="adv" id="adv_" adj="no" type="anchor"/>
      </node>
    </tree>
    <tree name="vpAdvvp">
      <desc>several-feet.</desc>
      <node cat="vp" id="vp_r" adj="yes" type="std">
        <node cat="vp" id="vp_f" adj="no" type="foot"/>
        <node cat="adv" id="adv_" adj="no" type="anchor"/>
        <node cat="vp" id="vp_g" adj="no" type="foot"/>
      </node>
    </tree>
    <tree name="sAdv">
      <desc>foot-category: the foot should be an s.</desc>
      <node cat="s" id="s_r" adj="yes" type="std">
        <node cat="vp" id="vp_f" adj="no" type="foot"/>
        <node cat="adv" id="adv_" adj="no" type="anchor"/>
      </node>
    </tree>
    <tree name="alphaAdvs">
      <desc>name-kind: it has a foot, so it is a beta.</desc>
      <node cat="s" id="s_r" adj="yes" type="std">
        <node cat="adv" id="adv_" adj="no" type="anchor"/>
        <node cat="s" id="s_f" adj="no" type="foot"/>
      </node>
    </tree>
    <tree name="Advadj">
      <desc>nowhere-to-adjoin: no tree has an adj.</desc>
      <node cat="adj" id="adj_r" adj="yes" type="std">
        <node cat="adv" id="adv_" adj="no" type="anchor"/>
        <node cat="adj" id="adj_f" adj="no" type="foot"/>
      </node>
    </tree>
  </family>
  <family name="ditransitive">
    <desc>empty-family.</desc>
  </family>
  <group name="single">
    <tree name="name">
      <desc>Sound.</desc>
      <node cat="np" id="np_" adj="yes" type="std">
        <narg type="bot"><fs><f name="num" var="n"/></fs></narg>
        <node cat="n" id="n_" adj="no" type="anchor">
          <narg type="top"><fs><f name="num" var="n"/></fs></narg>
        </node>
      </node>
    </tree>
    <tree name="pronoun">
      <desc>unused-tree: the lexicon has no pronoun.</desc>
      <node cat="np" id="np_" adj="yes" type="std">
        <node cat="pro" id="pro_" adj="no" type="anchor"/>
      </node>
    </tree>
    <tree name="gap">
      <desc>no-anchor: it could be used anywhere, for nothing.</desc>
      <node cat="np" id="np_" adj="yes" type="std">
        <node cat="ε" adj="no" type="empty"/>
      </node>
    </tree>
    <tree name="interjection">
      <desc>unreachable-category: no tree substitutes an interj.</desc>
      <node cat="interj" id="interj_" adj="no" type="anchor"/>
    </tree>
  </group>
  <lemma cat="v" name="sleep">
    <desc>Sound.</desc>
    <anchor tree_id="family[@name=intransitive]"/>
  </lemma>
  <lemma cat="v" name="see">
    <desc>Sound.</desc>
    <anchor tree_id="family[@name=transitive]"/>
  </lemma>
  <lemma cat="n" name="Mary">
    <desc>Sound.</desc>
    <anchor tree_id="tree[@name=name]"/>
  </lemma>
  <lemma cat="adv" name="often">
    <desc>Sound.</desc>
    <anchor tree_id="family[@name=adverb]"/>
  </lemma>
  <lemma cat="interj" name="oh">
    <desc>Sound.</desc>
    <anchor tree_id="tree[@name=interjection]"/>
  </lemma>
  <lemma cat="v" name="like">
    <desc>unknown-family.</desc>
    <anchor tree_id="family[@name=transitiv]"/>
  </lemma>
  <lemma cat="n" name="John">
    <desc>unknown-tree.</desc>
    <anchor tree_id="tree[@name=nmae]"/>
  </lemma>
  <lemma cat="v" name="snore">
    <desc>name-case.</desc>
    <anchor tree_id="family[@name=Intransitive]"/>
  </lemma>
  <lemma cat="n" name="table">
    <desc>anchor-category: the trees want a v.</desc>
    <anchor tree_id="family[@name=intransitive]"/>
  </lemma>
  <lemma cat="v" name="gather">
    <desc>entry-clash: subject and verb share num in every tree.</desc>
    <anchor tree_id="family[@name=intransitive]">
      <equation node_id="np_0" type="top" path="num"><val>plur</val></equation>
      <equation node_id="v_" type="top" path="num"><val>sing</val></equation>
    </anchor>
  </lemma>
  <lemma cat="v" name="run">
    <desc>idle-template: these trees have no object.</desc>
    <anchor tree_id="family[@name=intransitive]" templates="plural-object"/>
  </lemma>
  <lemma cat="v" name="meet">
    <desc>unknown-coanchor: Bill has no entry.</desc>
    <anchor tree_id="family[@name=transitive]">
      <coanchor node_id="np_1"><lex>Bill</lex></coanchor>
    </anchor>
  </lemma>
  <morph lex="Mary">
    <lemmaref cat="n" name="Mary"><fs templates="singular"/></lemmaref>
  </morph>
  <morph lex="often">
    <lemmaref cat="adv" name="often"/>
  </morph>
  <morph lex="sleeps">
    <lemmaref cat="v" name="sleep"><fs templates="singular"><f name="mode"><val>ind</val></f></fs></lemmaref>
  </morph>
  <morph lex="sees">
    <desc>template-case.</desc>
    <lemmaref cat="v" name="see"><fs templates="Singular"/></lemmaref>
  </morph>
  <morph lex="likes">
    <desc>unknown-template.</desc>
    <lemmaref cat="v" name="like"><fs templates="singluar"/></lemmaref>
  </morph>
  <morph lex="snores">
    <desc>unknown-lemma.</desc>
    <lemmaref cat="v" name="snorre"><fs templates="singular"/></lemmaref>
  </morph>
</tag>
