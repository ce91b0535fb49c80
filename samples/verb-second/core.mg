% What German and Yiddish share: the projection, the arguments, the shape of a head, and the
% phrases. A language adds only its inventory of heads. The analysis follows Kinyon, Scheffler,
% Joshi, Rambow and Yoon, "The Metagrammar Goes Multilingual" (TAG+8, 2006).
%
% A clause is a stack of layers on the projection. Each layer is a black node over a white one,
% and the white node merges with the black node of the layer below. Features decide which
% layers can stack.

use color with () dims (syn)

type COLOR = {red, black, white}
type MARK = {subst, anchor, foot, flex, nadj}
type CAT = {s, vp, v, comp, np, n, det, pp, p}
type PHON = {e}
type OPEN = {none, subject, topic}
type CASE = {nom, acc, dat}
type NUMBER = {sg, pl}
type GENDER = {m, f, n}
type SIDE !

property color : COLOR
property mark : MARK

feature cat : CAT
feature phon : PHON
feature top : SIDE
feature bot : SIDE

feature i : bool        % finite tense and agreement: opens a specifier for the subject
feature topic : bool    % opens a specifier for the topic, and allows nothing more above it
feature m : bool        % mood
feature c : bool        % a complementizer
feature open : OPEN     % the specifier that the next layer must fill
feature spoken : bool   % the verb is pronounced at or below this node

feature case : CASE
feature num : NUMBER
feature gen : GENDER
feature det : bool

% ---------------------------------------------------------------- The projection

% The verb starts at the bottom and is pronounced in some head above. A whole clause is finite,
% has a mood, and has no specifier left open.
class Projection
declare ?S ?Max ?Origin ?Trace
{
  <syn> {
    node ?S (color=red) [cat=s] {
      node ?Max (color=white) [cat=vp, i=+, m=+, spoken=+, top=[open=none]] {
        ...node ?Origin (color=black) [cat=vp, i=-, topic=-, m=-, c=-, spoken=-,
                                       top=[open=none], bot=[open=none]] {
          node ?Trace (color=red, mark=flex) [cat=v, phon=e]
        }
      }
    }
  }
}

class Layer
export ?Above ?Below
declare ?Above ?Below
{
  <syn> {
    node ?Above (color=black) [cat=vp] { node ?Below (color=white) [cat=vp] }
  }
}

% ---------------------------------------------------------------- Heads

% A head either introduces a feature, which must then be new, or hands it up as it is.
class HeadFeature[Introduced, Before, After]
{
  { Introduced = +; Before = -; After = + } | { Introduced = -; Before = After }
}

class Head[Side, I, Top, M, C]
import Layer[]
export ?Word ?Opens
declare ?Word ?Opens ?I0 ?I1 ?Top0 ?Top1 ?M0 ?M1 ?C1
{
  <syn> {
    node ?Above [i=?I1, topic=?Top1, m=?M1, c=?C1, top=[open=?Opens], bot=[open=?Opens]] {
      node ?Word (color=red)
    };
    node ?Below [i=?I0, topic=?Top0, m=?M0, c=-, top=[open=none]];
    { { Side = initial; ?Word >> ?Below } | { Side = final; ?Below >> ?Word } }
  };
  HeadFeature[I, ?I0, ?I1];
  HeadFeature[Top, ?Top0, ?Top1];
  HeadFeature[M, ?M0, ?M1];
  HeadFeature[C, -, ?C1]
}

% The features come in the order I, Top, M, C from the bottom, so no verb stands above a mood.
% The verb is pronounced in its highest head, and leaves the others empty.
class VerbalHead[Side, I, Top, M]
import Head[Side, I, Top, M, -]
declare ?N
{
  <syn> { node ?Below [m=-, spoken=-] };
  { { I = +; ?Opens = subject } | { I = -; Top = +; ?Opens = topic } };
  {
    <syn> { node ?Above [spoken=+]; node ?Word (mark=anchor) [cat=v, num=?N] } *= [num=?N]
  | <syn> { node ?Above [spoken=-]; node ?Word (mark=flex) [cat=v, phon=e] }
  }
}

class ComplementizerHead[Side, M]
import Head[Side, -, -, M, +]
{
  <syn> {
    node ?Word (mark=subst) [cat=comp];
    node ?Above [spoken=+];
    node ?Below [spoken=+]
  };
  ?Opens = none
}

class NoHead

% ---------------------------------------------------------------- Arguments

% A layer that is no head changes none of the heads' features. It fills the specifier `Fills`.
class Transparent[Fills]
import Layer[]
declare ?I ?Top ?M ?Spoken
{
  <syn> {
    node ?Above [i=?I, topic=?Top, m=?M, c=-, spoken=?Spoken, top=[open=none]];
    node ?Below [i=?I, topic=?Top, m=?M, c=-, spoken=?Spoken, top=[open=Fills]]
  }
}

class Argument[Case, Fills]
import Transparent[Fills]
export ?NP
declare ?NP
{
  <syn> {
    node ?Above [bot=[open=none]] {
      node ?NP (color=red, mark=subst) [cat=np, top=[case=Case, det=+]]
      node ?Below
    }
  }
}

% Under a head that introduces both I and Top, the subject is the topic as well.
class Subject
import Argument[nom, subject]
declare ?N
{
  <syn> { node ?NP [top=[num=?N]] } *= [num=?N]
}

class PlainObject
import Argument[acc, none]
{
  <syn> { node ?Below [i=-] }
}

class TopicalizedObject
import Argument[acc, topic]

% The top and bottom of this node disagree, so a topicalized adjunct must adjoin to it.
class AdjunctTopic
import Transparent[topic]
{
  <syn> { node ?Above [bot=[open=topic]] }
}

class NoAdjunctTopic

class Intransitive
{
  Projection[]; Subject[]; { NoAdjunctTopic[] | AdjunctTopic[] }
}

class Transitive
{
  Intransitive[]; { PlainObject[] | TopicalizedObject[] }
}

% ---------------------------------------------------------------- Phrases

% A preposition that has swallowed the article, as `oyfn` has, takes a noun without one.
class Adjunct
export ?Root ?Foot
declare ?Root ?Foot ?PP ?P ?NP ?Case ?Det ?Gen
{
  <syn> {
    node ?Root (color=red) [cat=vp, open=none] {
      node ?PP (color=red) [cat=pp] {
        node ?P (color=red, mark=anchor) [cat=p, case=?Case, det=?Det, gen=?Gen]
        node ?NP (color=red, mark=subst) [cat=np, top=[case=?Case, det=?Det, gen=?Gen]]
      }
      node ?Foot (color=red, mark=foot) [cat=vp]
    }
  }
}

class PlainAdjunct
import Adjunct[]
{
  <syn> { node ?Root [m=-]; node ?Foot [m=-, open=none] }
}

class TopicalizedAdjunct
import Adjunct[]
{
  <syn> { node ?Root [m=+]; node ?Foot [open=topic] }
}

class Preposition
{
  PlainAdjunct[] | TopicalizedAdjunct[]
}

class Noun
declare ?NP ?N ?Case ?Num ?Gen
{
  <syn> {
    node ?NP (color=red) [cat=np, case=?Case, num=?Num, gen=?Gen, bot=[det=-]] {
      node ?N (color=red, mark=anchor) [cat=n, case=?Case, num=?Num, gen=?Gen]
    }
  }
}

class Determiner
declare ?NP ?Det ?Foot ?Case ?Num ?Gen
{
  <syn> {
    node ?NP (color=red, mark=nadj) [cat=np, case=?Case, num=?Num, gen=?Gen, det=+] {
      node ?Det (color=red, mark=anchor) [cat=det, case=?Case, num=?Num, gen=?Gen]
      node ?Foot (color=red, mark=foot) [cat=np, det=-]
    }
  }
}

class Complementizer
declare ?Comp
{
  <syn> { node ?Comp (color=red, mark=anchor) [cat=comp] }
}

value Noun
value Determiner
value Preposition
value Complementizer
