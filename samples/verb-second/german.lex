% The lemmas of the German sample.

*ENTRY: sehen
*CAT: v
*FAM: n0Vn1

*ENTRY: schlafen
*CAT: v
*FAM: n0V

*ENTRY: Junge
*CAT: n
*FAM: Noun

*ENTRY: Ente
*CAT: n
*FAM: Noun

*ENTRY: Weg
*CAT: n
*FAM: Noun

*ENTRY: Garten
*CAT: n
*FAM: Noun

*ENTRY: der
*CAT: det
*FAM: Determiner

*ENTRY: ein
*CAT: det
*FAM: Determiner

*ENTRY: auf
*CAT: p
*FAM: Preposition

*ENTRY: in
*CAT: p
*FAM: Preposition

*ENTRY: dass
*CAT: comp
*FAM: Complementizer
