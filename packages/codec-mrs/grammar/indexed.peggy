// Indexed MRS, as the LKB and PyDelphin write it.
// include: ../syntax/grammar/shared/span.peggy

Mrs
  = _ "<" _ top:OptionalVariable "," _ index:(@OptionalVariable "," _)?
    "{" _ predications:Predication|.., "," _| "}" _ "," _
    handleConstraints:Constraints individualConstraints:("," _ @Constraints)? ">" _ {
      return { top, index: index ?? undefined, predications, handleConstraints, individualConstraints: individualConstraints ?? [] };
    }

Predication
  = label:Name _ ":" _ predicate:Predicate link:Span? _ "(" _ values:Value|.., "," _| ")" _ {
      return { label, predicate, link: link ?? undefined, values };
    }

// An unknown word may bring any character.
Predicate "a predicate"
  = String
  / $(!(Span? _ "(" _ (Name _ [:,)] / Word _ "," _ Name / ["')])) ![\u00a0\u200b“”] [^ \t\n])+

Value
  = @Variable &[,)]
  / text:(@String _ / @Word _) { return { text }; }

Variable
  = name:Name properties:(":" @Word?)* _ { return { name, properties }; }

Name "a variable"
  = name:$([a-z]i [0-9]+) !Word { return name.toLowerCase(); }

OptionalVariable
  = Variable
  / ("nil"i / "None") _ {}

Constraints
  = "{" _ @(@OptionalVariable @Word _ @OptionalVariable)|.., "," _| "}" _

// PyDelphin escapes nothing, so a string ends only before a comma or a bracket.
String "a string"
  = '"' parts:("\\" @["\\] / !('"' _ [,()<]) @[^\n])* '"' { return parts.join(""); }

Word "a name"
  = $[^ \t\n:,(){}<>"\u00a0\u200b“”]+

_ "white space"
  = [ \t\n]* {}
