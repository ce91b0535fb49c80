% A tree-adjoining grammar in Atoll's LP notation.
% resolved/3 is worked out from tree/4 for Prolog's use; Atoll does not read it back.
:- encoding(utf8).
:- discontiguous(tag_format/1).
:- discontiguous(grammar/2).
:- discontiguous(pos_map/2).
:- discontiguous(start/1).
:- discontiguous(class/2).
:- discontiguous(template/3).
:- discontiguous(family/2).
:- discontiguous(tree/4).
:- discontiguous(resolved/3).
:- discontiguous(lemma/3).
:- discontiguous(anchor/4).
:- discontiguous(default/3).
:- discontiguous(default_anchor/4).
:- discontiguous(morph/2).
:- discontiguous(lemmaref/4).

tag_format(1).
grammar(french, [
  axiom(s),
  desc('A small grammar of French, written for Atoll.\nA verb\'s tree is named FAMILY[-pass][-REALIZATION...]. The family lists the complements, which are\nnumbered from 1; the subject of the active is 0. Each argument that is not in its canonical place\nadds rel (relativized), wh (questioned), cl (clitic), inf (the empty subject of an infinitive) or\nno (left out), with its number: tn1pn2-pass-no0-rel1 is "le livre qui est donné à Sabine".')]).
start([
  path([mode])=ind]).
template('@sg', [path([agr, num])=sing], [desc('Templates in @ describe inflected forms.')]).
template('@m', [path([agr, gen])=m], []).
template('@3sg', [path([agr, pers])='3'], [templates(['@sg'])]).
template('@consonant', [path([voy])=(-)], []).
template('#human', [bot(np_, [hum])=(+)], [desc('Templates in # describe lexical entries.')]).
template('#avoir', [path([aux])=avoir], [desc('The auxiliary of the compound tenses.')]).

family(t0, [desc('Intransitive verbs.')]).
tree(t0, t0, node(std, s, [id(s_), bot([mode=V_mode, wh=(-), punct=(-), voy=V_start])], [
  node(subst, np, [id(np_0), adj(no), top([case=nom, wh=(-), det=oneof([plain, le]), agr=V_agr, voy=V_start, elide=V_voy])], []),
  node(std, vp, [id(vp_)], [
    node(anchor, v, [id(v_), top([mode=shared(V_mode, oneof([ind, subj])), agr=V_agr, voy=V_voy]), bot([obj=[gen=m, num=sing]])], [])])]), [
  desc('Active, canonical: Yves dort')]).
resolved(t0, node(std, s, [id(s_), bot([mode=shared(V_1, oneof([ind, subj])), punct=(-), voy=V_2, wh=(-)])], [
  node(subst, np, [id(np_0), adj(no), top([agr=V_3, case=nom, det=oneof([le, plain]), elide=V_4, voy=V_2, wh=(-)])], []),
  node(std, vp, [id(vp_)], [
    node(anchor, v, [id(v_), top([agr=V_3, mode=V_1, voy=V_4]), bot([obj=[gen=m, num=sing]])], [])])]), []).
tree('t0-rel0', t0, node(std, np, [id(np_r), bot([wh=(-), agr=V_agr, det=V_det, voy=V_first, hum=V_hum])], [
  node(foot, np, [id(np_0), adj(no), top([case=obl, wh=(-), agr=V_agr, det=V_det, voy=V_first, hum=V_hum])], []),
  node(std, s, [id(s_), adj(no)], [
    node(subst, rel, [id(rel_), adj(no), top([case=nom])], []),
    node(std, vp, [id(vp_)], [
      node(anchor, v, [id(v_), top([mode=ind, agr=V_agr]), bot([obj=[gen=m, num=sing]])], [])])])]), [
  desc('Active, relativized subject: le chat qui dort')]).
resolved('t0-rel0', node(std, np, [id(np_r), bot([agr=V_1, det=V_2, hum=V_3, voy=V_4, wh=(-)])], [
  node(foot, np, [id(np_0), adj(no), top([agr=V_1, case=obl, det=V_2, hum=V_3, voy=V_4, wh=(-)])], []),
  node(std, s, [id(s_), adj(no)], [
    node(subst, rel, [id(rel_), adj(no), top([case=nom])], []),
    node(std, vp, [id(vp_)], [
      node(anchor, v, [id(v_), top([agr=V_1, mode=ind]), bot([obj=[gen=m, num=sing]])], [])])])]), []).
tree('t0-wh0', t0, node(std, s, [id(s_), bot([mode=ind, wh=(+), punct=(-)])], [
  node(subst, np, [id(np_0), adj(no), top([case=nom, wh=(+), det=oneof([plain, le]), agr=V_agr])], []),
  node(std, vp, [id(vp_)], [
    node(anchor, v, [id(v_), top([mode=ind, agr=V_agr]), bot([obj=[gen=m, num=sing]])], [])])]), [
  desc('Active, questioned subject: qui dort ?')]).
resolved('t0-wh0', node(std, s, [id(s_), bot([mode=ind, punct=(-), wh=(+)])], [
  node(subst, np, [id(np_0), adj(no), top([agr=V_1, case=nom, det=oneof([le, plain]), wh=(+)])], []),
  node(std, vp, [id(vp_)], [
    node(anchor, v, [id(v_), top([agr=V_1, mode=ind]), bot([obj=[gen=m, num=sing]])], [])])]), []).
tree('t0-inf0', t0, node(std, s, [id(s_), adj(no), bot([mode=inf, agr=V_agr])], [
  node(std, np, [id(np_0), adj(no)], [
    node(empty, 'ε', [adj(no)], [])]),
  node(std, vp, [id(vp_)], [
    node(anchor, v, [id(v_), top([mode=inf, agr=V_agr]), bot([obj=[gen=m, num=sing]])], [])])]), [
  desc('Active, empty subject: Yves veut dormir')]).
resolved('t0-inf0', node(std, s, [id(s_), adj(no), bot([agr=V_1, mode=inf])], [
  node(std, np, [id(np_0), adj(no)], [
    node(empty, 'ε', [adj(no)], [])]),
  node(std, vp, [id(vp_)], [
    node(anchor, v, [id(v_), top([agr=V_1, mode=inf]), bot([obj=[gen=m, num=sing]])], [])])]), []).

family(nouns, [group(true), desc('Noun phrases. The entry of a noun says at the root whether it is human.')]).
tree(np, nouns, node(std, np, [id(np_), bot([agr=V_agr, voy=V_voy, det=plain, wh=(-)])], [
  node(anchor, pn, [id(pn_), adj(no), top([agr=V_agr, voy=V_voy])], [])]), [
  desc('A proper name: Yves')]).
resolved(np, node(std, np, [id(np_), bot([agr=V_1, det=plain, voy=V_2, wh=(-)])], [
  node(anchor, pn, [id(pn_), adj(no), top([agr=V_1, voy=V_2])], [])]), []).

lemma(dormir, v, []).
anchor(dormir, v, family(t0), [templates(['#avoir'])]).
lemma('Yves', pn, []).
anchor('Yves', pn, tree(np), [templates(['#human'])]).

morph(dort, []).
lemmaref(dort, dormir, v, [template('@3sg'), template('@consonant'), mode=ind]).
morph('Yves', [desc('Both "que Yves" and "qu\'Yves" are written, so the form leaves voy open.')]).
lemmaref('Yves', 'Yves', pn, [template('@3sg'), template('@m')]).
