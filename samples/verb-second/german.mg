% German: the complementizer brings a mood, as a verb in second position does. A clause has one
% mood, so after `dass` the verb stays in its plain head, which is final.

include core.mg

% The inventory of heads: on which side each stands, and which features it introduces.
%
%                                     side     I  Top M
class Verb               { VerbalHead[final,   +, -,  -] }
class SubjectInitialVerb { VerbalHead[initial, +, +,  +] }
class TopicInitialVerb   { VerbalHead[initial, -, +,  +] }
%                                             side     M
class Comp               { ComplementizerHead[initial, +] }

% A topology is any choice of heads that will stack.
class Topology
{
  { NoHead[] | Verb[] };
  { NoHead[] | SubjectInitialVerb[] };
  { NoHead[] | TopicInitialVerb[] };
  { NoHead[] | Comp[] }
}

class n0V   { Intransitive[]; Topology[] }
class n0Vn1 { Transitive[]; Topology[] }

value n0V
value n0Vn1
