// Tokens for the MRS grammars to include.

{{
  const variablePattern = /[a-z][a-z_-]*[0-9]+(?![\w:'-])/iy;
}}

{
  // Peggy reads a character class into an array, one character at a time, which takes several
  // times as long as a regular expression. `$(&{ return token(pattern); } .)` reads a whole token:
  // this moves to its last character, and the dot shows Peggy that the rule consumes input.
  function token(stickyPattern) {
    stickyPattern.lastIndex = peg$currPos;
    if (!stickyPattern.test(input)) return false;
    peg$currPos = stickyPattern.lastIndex - 1;
    return true;
  }
}

MrsVariable "a variable"
  = name:$(&{ return token(variablePattern); } .) { return name.toLowerCase(); }
