<?xml version="1.0" encoding="UTF-8"?>
<!-- A tree with no word adjoins at its own root, so there are infinitely many derivations. -->
<forest version="1" roots="1">
  <sentence>a</sentence>
  <op id="1" cat="S" span="0 1" type="subst">
    <deriv tree="word" anchor="a"/>
    <deriv tree="word" anchor="a"><node id="@0"><opref ref="2"/></node></deriv>
  </op>
  <op id="2" cat="S" span="0 1 0 1" type="adj">
    <deriv tree="again"/>
    <deriv tree="again"><node id="@0"><opref ref="2"/></node></deriv>
  </op>
</forest>
