<?xml version="1.0" encoding="UTF-8"?>
<!-- Two prepositional phrases attach in five ways. The grammar is ../french.xml. -->
<forest version="1" parser="ftag" roots="1">
  <sentence>Yves regarde la fille dans le parc avec un télescope</sentence>
  <op id="1" cat="s" span="0 10" type="subst">
    <deriv tree="tn1" anchor="regarde" positions="1">
      <node id="np_0"><opref ref="2"/></node>
      <node id="vp_"><opref ref="3"/></node>
      <node id="1"><opref ref="4"/></node>
    </deriv>
    <deriv tree="tn1" anchor="regarde" positions="1">
      <node id="np_0"><opref ref="2"/></node>
      <node id="vp_"><opref ref="5"/></node>
      <node id="1"><opref ref="6"/></node>
    </deriv>
    <deriv tree="tn1" anchor="regarde" positions="1">
      <node id="np_0"><opref ref="2"/></node>
      <node id="1"><opref ref="7"/></node>
    </deriv>
  </op>
  <op id="2" cat="np" span="0 1" type="subst">
    <deriv tree="np" anchor="Yves" positions="0"/>
  </op>
  <op id="3" cat="vp" span="1 10 1 7" type="adj">
    <deriv tree="vppn" anchor="avec" positions="7">
      <node id="np_1"><opref ref="8"/></node>
    </deriv>
  </op>
  <op id="4" cat="np" span="2 7" type="subst">
    <deriv tree="npdn" anchor="fille" positions="3">
      <node id="np_"><opref ref="9"/></node>
      <node id="0"><opref ref="10"/></node>
    </deriv>
  </op>
  <op id="5" cat="vp" span="1 10 1 4" type="adj">
    <deriv tree="vppn" anchor="dans" positions="4">
      <node id="vp_r"><opref ref="3"/></node>
      <node id="np_1"><opref ref="11"/></node>
    </deriv>
    <deriv tree="vppn" anchor="dans" positions="4">
      <node id="np_1"><opref ref="12"/></node>
    </deriv>
  </op>
  <op id="6" cat="np" span="2 4" type="subst">
    <deriv tree="npdn" anchor="fille" positions="3">
      <node id="0"><opref ref="10"/></node>
    </deriv>
  </op>
  <op id="7" cat="np" span="2 10" type="subst">
    <deriv tree="npdn" anchor="fille" positions="3">
      <node id="np_"><opref ref="13"/></node>
      <node id="0"><opref ref="10"/></node>
    </deriv>
  </op>
  <op id="8" cat="np" span="8 10" type="subst">
    <deriv tree="npdn" anchor="télescope" positions="9">
      <node id="0"><opref ref="14"/></node>
    </deriv>
  </op>
  <op id="9" cat="np" span="2 7 2 4" type="adj">
    <deriv tree="nppn" anchor="dans" positions="4">
      <node id="np_1"><opref ref="11"/></node>
    </deriv>
  </op>
  <op id="10" cat="d" span="2 3" type="subst">
    <deriv tree="d" anchor="la" positions="2"/>
  </op>
  <op id="11" cat="np" span="5 7" type="subst">
    <deriv tree="npdn" anchor="parc" positions="6">
      <node id="0"><opref ref="15"/></node>
    </deriv>
  </op>
  <op id="12" cat="np" span="5 10" type="subst">
    <deriv tree="npdn" anchor="parc" positions="6">
      <node id="np_"><opref ref="16"/></node>
      <node id="0"><opref ref="15"/></node>
    </deriv>
  </op>
  <op id="13" cat="np" span="2 10 2 4" type="adj">
    <deriv tree="nppn" anchor="dans" positions="4">
      <node id="np_r"><opref ref="17"/></node>
      <node id="np_1"><opref ref="11"/></node>
    </deriv>
    <deriv tree="nppn" anchor="dans" positions="4">
      <node id="np_1"><opref ref="12"/></node>
    </deriv>
  </op>
  <op id="14" cat="d" span="8 9" type="subst">
    <deriv tree="d" anchor="un" positions="8"/>
  </op>
  <op id="15" cat="d" span="5 6" type="subst">
    <deriv tree="d" anchor="le" positions="5"/>
  </op>
  <op id="16" cat="np" span="5 10 5 7" type="adj">
    <deriv tree="nppn" anchor="avec" positions="7">
      <node id="np_1"><opref ref="8"/></node>
    </deriv>
  </op>
  <op id="17" cat="np" span="2 10 2 7" type="adj">
    <deriv tree="nppn" anchor="avec" positions="7">
      <node id="np_1"><opref ref="8"/></node>
    </deriv>
  </op>
</forest>
