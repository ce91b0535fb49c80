"""The compiler of XMG metagrammars.

reader      text -> `syntax`
hierarchy   which class uses which, and the variables that each one sees
typecheck   features and values against their declarations
expansion   a class -> its tree descriptions, one for each way through its disjunctions
solver      a description -> its minimal models, over the propagators of `relations`
trees       a model -> an elementary tree of the pivot
compiler    all of that, family by family
"""
