// JSON (RFC 8259), only to locate the errors that JSON.parse has found. It builds nothing.

{
  let depth = 0;
}

Text
  = _ Value _

Value
  = Object / Array / String / Number / "true" / "false" / "null"

Object
  = "{" Enter _ (String _ ":" _ Value _ {})|.., "," _| "}" Leave

Array
  = "[" Enter _ (Value _ {})|.., "," _| "]" Leave

Enter
  = &{ return options.checkDepth(++depth, offset()); }

Leave
  = &{ return depth--; }

String
  = '"' (Characters / "\\" Escape)* '"' {}

Characters "a printable character"
  = $[^"\\\0-\x1f]+

Escape "an escape sequence"
  = ["\\/bfnrt] / "u" [0-9A-Fa-f]|4|

Number "a number"
  = "-"? ("0" / [1-9] [0-9]*) ("." [0-9]+)? ([Ee] [+-]? [0-9]+)? {}

_ "white space"
  = [ \t\n\r]* {}
