<?xml version="1.0" encoding="UTF-8"?>
<tag version="1" name="anbncndn" axiom="S">
  <desc>The language a^n b^n c^n d^n, which no context-free grammar generates. The trees hold their own
words, so there is no lexicon.</desc>
  <group name="trees">
    <tree name="alpha">
      <desc>The empty string, for n = 0.</desc>
      <node cat="S" adj="yes" type="std">
        <node cat="ε" adj="no" type="empty"/>
      </node>
    </tree>
    <tree name="beta">
      <desc>Adds one of each letter. Only the inner S takes adjunction, which keeps the letters in order.</desc>
      <node cat="S" adj="no" type="std">
        <node cat="a" adj="no" type="lex">
          <lex>a</lex>
        </node>
        <node cat="S" adj="yes" type="std">
          <node cat="b" adj="no" type="lex">
            <lex>b</lex>
          </node>
          <node cat="S" adj="no" type="foot"/>
          <node cat="c" adj="no" type="lex">
            <lex>c</lex>
          </node>
        </node>
        <node cat="d" adj="no" type="lex">
          <lex>d</lex>
        </node>
      </node>
    </tree>
  </group>
</tag>
