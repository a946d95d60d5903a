// One Prolog term. Term is the only recursive rule, so a level of nesting costs one stack frame.
// include: ../syntax/grammar/shared/prolog.peggy

{
  let depth = 0;
}

Clause
  = _ @Term ClauseEnd

Term
  = name:Variable { return { name, variable: true, args: [], offset: offset() }; }
  / name:(Atom / Number) args:(Open @Term|1.., Comma| Close)? {
      return { name, variable: false, args: args ?? [], offset: offset() };
    }

Number "a number"
  = $("-"? [0-9]+ ("." [0-9]+)?)

Open
  = _ "(" &{ return options.checkDepth(++depth, offset() - 1); } _

Comma
  = _ "," _

Close
  = _ ")" { depth--; }
