% The lemmas of the Yiddish sample.

*ENTRY: zen
*CAT: v
*FAM: n0Vn1

*ENTRY: shlofn
*CAT: v
*FAM: n0V

*ENTRY: yingl
*CAT: n
*FAM: Noun

*ENTRY: katshke
*CAT: n
*FAM: Noun

*ENTRY: veg
*CAT: n
*FAM: Noun

*ENTRY: der
*CAT: det
*FAM: Determiner

*ENTRY: a
*CAT: det
*FAM: Determiner

*ENTRY: oyf
*CAT: p
*FAM: Preposition

*ENTRY: az
*CAT: comp
*FAM: Complementizer
