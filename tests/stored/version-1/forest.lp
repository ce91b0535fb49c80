:- encoding(utf8).
:- dynamic(forest/4).
:- discontiguous(forest/4).
:- dynamic(forest_op/6).
:- discontiguous(forest_op/6).
:- dynamic(deriv/6).
:- discontiguous(deriv/6).
forest_format(1).

forest(1, ['Yves', dort], [1], [name('1'), parser(ftag)]).
forest_op(1, 1, subst, s, [0, 2], [top=[mode=ind, wh=(-)]]).
deriv(1, 1, t0, anchor(dort), [1], [node(np_0, [2])]).
forest_op(1, 2, subst, np, [0, 1], [top=[det=plain, wh=(-)]]).
deriv(1, 2, np, anchor('Yves'), [0], []).
