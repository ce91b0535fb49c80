// A small English grammar: the one that the tutorial builds.

family transitive: { active, object_question }

// "the cat chases a mouse"
tree active:
  S {
    NP! [num=?n, case=nom, wh=no]
    VP [num=?n] [num=?m] {
      V+ [num=?m, form=finite]
      NP! [case=acc, wh=no]
    }
  }

// "who does the cat chase"
tree object_question:
  S @NA {
    NP! [wh=yes]
    S @NA {
      Aux! [num=?n]
      NP! [num=?n, case=nom, wh=no]
      VP {
        V+ [form=base]
        NP @NA { '' }
      }
    }
  }

tree intransitive:
  S {
    NP! [num=?n, case=nom, wh=no]
    VP [num=?n] [num=?m] {
      V+ [num=?m, form=finite]
    }
  }

tree noun:
  NP [] [num=?n, wh=no] {
    Det! [num=?n]
    N+ [num=?n]
  }

tree pronoun: NP+
tree determiner: Det+
tree auxiliary: Aux+

tree adjective:
  N [] [num=?n] {
    Adj+
    N* [num=?n]
  }

tree adverb:
  VP [] [num=?n] {
    Adv+
    VP* [num=?n]
  }

lemma 'chase': <transitive> {
  word 'chases': [form=finite, num=sg]
  word 'chase': [form=finite, num=pl]
  word 'chase': [form=base]
}
lemma 'sleep': intransitive {
  word 'sleeps': [form=finite, num=sg]
  word 'sleep': [form=finite, num=pl]
}
lemma 'do': auxiliary {
  word 'does': [num=sg]
  word 'do': [num=pl]
}
lemma 'cat': noun {
  word 'cat': [num=sg]
  word 'cats': [num=pl]
}
lemma 'mouse': noun {
  word 'mouse': [num=sg]
  word 'mice': [num=pl]
}

word 'she': pronoun [num=sg, case=nom, wh=no]
word 'her': pronoun [num=sg, case=acc, wh=no]
word 'who': pronoun [wh=yes]
word 'the': determiner
word 'a': determiner [num=sg]
word 'grey': adjective
word 'often': adverb
