// SimpleMRS, as ACE, the LKB and PyDelphin write it.
// include: grammar/shared/tokens.peggy
// include: ../syntax/grammar/shared/span.peggy

{{
  // An invisible character in a name is a syntax error, which has the text cleaned.
  const bareName = String.raw`(?:[^\s"<>[\]:\x1b\xad\u200b-\u200f\u202a-\u202e\u2060-\u2069]|[\u200c\u200d](?<![\0-\x7f].))+`;
  const featurePattern = new RegExp(String.raw`${bareName}(?=[ \t]*:)`, "y");
  const symbolPattern = new RegExp(String.raw`${bareName}(?![^\s"<>[\]])`, "y");
  const charactersPattern = /[^"\\]+/y;
  // An unknown word may bring any character, so only a span or white space ends a predicate. What
  // pasting leaves in one is a syntax error, which has the text cleaned.
  const predicatePattern = /(?!lbl:|[\s"“”„\u200c-\u200f]|&(?:quot|nbsp|#\d+);)(?:(?![⟨\u2329\u3008‹]-?\d+:)[^\t-\r \x1b\xad\u200b\u2060\ufeff])+?(?<![\s\u200e\u200f])(?=<[-\d:#@ ]*>(?:[\s"]|lbl:)|[\t-\r ]|$)/iy;
  const bareConstantPattern = /(?![“”„‘’]|&\w+;|&#|[ehipux]\d+\b)[^\s"<>[\]\x1b\xad\u200b\u2060\ufeff]+(?<!:)(?![^\s[\]])/y;
  // ACE escapes no quotes, so such a string is known only by what follows it.
  const unescapedPattern = /"(?:(?!\s[A-Z][\w-]*:\s)[^\n]){0,9999}?"(?=\s+[A-Z][\w-]*:\s|\s*\])/y;
  const commentPattern = /[;#%](?<=\n[ \t]*.).*/y;
  const variableRole = /^(?:ARG\d*|RSTR|BODY|LBL|[LR]-(?:INDEX|HNDL))$/;

  // Nearly all input is spelled one way. The rules named Usual… read that spelling in one token,
  // and leave everything else, errors included, to the general rules.
  const usualProperties = String.raw` \[ [a-z](?: [A-Z.-]+: [\w+-]+){1,99} \]`;
  const usualArgument = String.raw` (?:CARG: "[!#-[\]-~]*"|(?!LBL|CARG)[A-Z][A-Z\d-]*: [a-z]\d+(?:${usualProperties})?)`;
  const usualConstraintPattern = /h\d+ qeq h\d+ (?=[h>])/y;
  const usualPattern = new RegExp(String.raw`\[ \w[!-;=-~]*<-?\d+:-?\d+> LBL: h\d+(?:${usualArgument}){0,99} \][ \n]*(?=[[>])`, "y");

  // One string for each usual name spares allocating, hashing and comparing it again and again.
  const usualNames = Array.from({ length: 26 }, () => new Array(1000));
  const numberedRoles = ["ARG0", "ARG1", "ARG2", "ARG3", "ARG4"];

  function usualVariable(text, start, end) {
    const number = usualNumber(text, start + 1, end);
    if (number >= 1000 || (text.charCodeAt(start + 1) === 0x30 && end > start + 2)) return text.slice(start, end);
    return (usualNames[text.charCodeAt(start) - 0x61][number] ??= text.slice(start, end));
  }

  function usualRole(text, start, end) {
    const first = end - start === 4 && text[start];
    const role = first === "R" ? "RSTR" : first === "B" ? "BODY" : first === "A" && numberedRoles[text.charCodeAt(start + 3) - 0x30];
    return role && text.startsWith(role, start) ? role : text.slice(start, end);
  }

  function usualNumber(text, start, end) {
    if (text[start] === "-") return -usualNumber(text, start + 1, end);
    let number = 0;
    for (let at = start; at < end; at++) number = 10 * number + text.charCodeAt(at) - 0x30;
    return number;
  }

  function find(text, code, at) {
    while (text.charCodeAt(at) !== code) at++;
    return at;
  }

  // Takes apart what usualPattern has matched, but for the properties.
  function usualPredication(text, start) {
    const open = find(text, 0x3c, start);
    const colon = find(text, 0x3a, open);
    const close = find(text, 0x3e, colon);
    const link = { kind: "characters", from: usualNumber(text, open + 1, colon), to: usualNumber(text, colon + 1, close) };
    let space = find(text, 0x20, close + "> LBL: ".length);
    const label = usualVariable(text, close + "> LBL: ".length, space);
    const args = [];
    while (text[space + 1] !== "]") {
      const valueStart = find(text, 0x20, space + 1) + 1;
      const role = usualRole(text, space + 1, valueStart - 2);
      space = find(text, 0x20, valueStart);
      const constant = text[valueStart] === '"';
      const value = constant ? text.slice(valueStart + 1, space - 1) : usualVariable(text, valueStart, space);
      args.push({ role, value, constant });
      if (text[space + 1] === "[") space = text.indexOf("]", space) + 1;
    }
    return { predicate: text.slice(start + 2, open), label, arguments: args, link, surface: undefined };
  }
}}

{
  // Few callers ask for properties. For them the text is read again, by the general rules alone.
  const { properties } = options;
  const part = (name, value) => ({ name, value, start: offset() });

  function readProperties() {
    const found = new Map();
    peg$parse(input, { ...options, properties: found });
    return found;
  }

  // Finds one variable's properties in their usual spelling.
  function propertiesOf(variable) {
    const start = input.indexOf(`: ${variable} [ `);
    if (start < 0) return undefined;
    const words = input.slice(input.indexOf("[", start) + 2, input.indexOf(" ]", start)).split(" ");
    if (words.length % 2 === 0) return undefined;
    return words.flatMap((word, at) => (at % 2 === 1 ? { name: word.slice(0, -1).toUpperCase(), value: words[at + 1] } : []));
  }
}

Mrs
  = _ "[" _ link:Link? surface:Text? parts:Part+ "]" _ {
      const mrs = {
        top: undefined,
        index: undefined,
        predications: [],
        handleConstraints: [],
        individualConstraints: [],
        properties: readProperties,
        propertiesOf,
        link: link ?? undefined,
        surface: surface ?? undefined,
      };
      parts.forEach(({ name, value, start }, position) => {
        if (parts.findIndex((other) => other.name === name) < position) {
          error("this part of the MRS is given twice", { start: { offset: start } });
        }
        if (name in mrs) mrs[name] = value;
      });
      return mrs;
    }

// XARG, GTOP and the LKB's VCS have no bearing on scope, and are passed over.
Part
  = ("LTOP"i / "TOP"i) Colon value:Variable { return part("top", value); }
  / "INDEX"i Colon value:Variable { return part("index", value); }
  / "RELS"i OpenList value:Predication* ">" _ { return part("predications", value); }
  / "HCONS"i OpenList value:HandleConstraint* ">" _ { return part("handleConstraints", value); }
  / "ICONS"i OpenList value:IndividualConstraint* ">" _ { return part("individualConstraints", value.flat()); }
  / name:("XARG"i / "GTOP"i) Colon Variable { return part(name); }
  / "VCS"i OpenList IndividualConstraint* ">" _ { return part("vcs"); }

OpenList
  = Colon "<" _

Predication
  = UsualPredication
  / OpenPredication predicate:Predicate link:Link? surface:Text?
    before:Argument* "LBL"i Colon label:Variable after:Argument* "]" _ Comma? {
      return { predicate, label, arguments: [...before, ...after], link: link ?? undefined, surface: surface ?? undefined };
    }

UsualPredication "a predication"
  = &{ return !properties && token(usualPattern); } . { return usualPredication(input, offset()); }

OpenPredication "a predication"
  = "[" _

Predicate "a predicate"
  = String
  / "'"? @$(&{ return token(predicatePattern); } .) _

Argument
  = !("LBL"i Colon) role:Role @(
      &{ return role !== "CARG"; } value:Variable { return { role, value, constant: false }; }
    / value:(Text / &{ return !variableRole.test(role); } @BareConstant / Numeral) {
        return { role, value, constant: true };
      }
    / value:Variable { return { role, value, constant: false }; }
  )

BareConstant "a string"
  = "'"? @$(&{ return token(bareConstantPattern); } .) _

UsualConstraint "a variable"
  = &{ return token(usualConstraintPattern); } . {
      const space = find(input, 0x20, offset());
      const low = space + " qeq ".length;
      return { high: usualVariable(input, offset(), space), relation: "qeq", low: usualVariable(input, low, find(input, 0x20, low)) };
    }

HandleConstraint
  = UsualConstraint
  / high:Variable relation:(Relation / Qeq) low:Variable Comma? {
      return { high, relation: relation.toLowerCase(), low };
    }

// As papers print it.
Qeq "a relation"
  = "=" "_"? _ ("q"i / "𝑞") _ { return "qeq"; }

Comma "a comma"
  = "," _

IndividualConstraint
  = left:Variable relation:Relation right:Variable Comma? { return { left, relation, right }; }
  / (Variable / Nil) Relation (Variable / Nil) Comma? { return []; }

// The LKB writes this where it finds no variable. Such a constraint says nothing.
Nil "a variable"
  = "nil"i ![^ \t\n>,] _

Variable
  = name:MrsVariable _ list:("[" _ Symbol? @Property* "]" _)? {
      if (list?.length > 0 && properties?.has(name) === false) properties.set(name, list);
      return name;
    }

Property
  = name:PropertyName value:(Symbol / String) { return { name, value }; }

Link
  = @Span _

// A constant or a surface string, which a role or the closing bracket must follow.
Text
  = @String &(Feature / "]")
  / quoted:Unescaped _ { return quoted.slice(1, -1); }
  / String

Unescaped "a string"
  = $(&{ return token(unescapedPattern); } .)

String
  = Quote parts:(Characters / Escape)* '"' _ { return parts.join(""); }

Quote "a string"
  = '"'

Characters "text"
  = $(&{ return token(charactersPattern); } .)

Escape "text"
  = "\\" @["'\\]
  / "\\"

Role "a role"
  = name:Feature { return name.toUpperCase(); }

PropertyName "a property"
  = Feature

Feature
  = @$(&{ return token(featurePattern); } .) Colon

Relation "a relation"
  = !"=" @Symbol

Symbol "a name"
  = @$(&{ return token(symbolPattern); } .) _

Numeral "a string"
  = @$Integer _

Colon
  = _ ":" _ {}

// White space and comment lines.
_
  = &{
      for (;;) {
        const code = input.charCodeAt(peg$currPos);
        const mayBeComment = code === 0x23 || code === 0x25 || code === 0x3b;
        // An escape character starts a colour code.
        if (code <= 0x20 ? code === 0x1b : !(mayBeComment && token(commentPattern))) return true;
        peg$currPos++;
      }
    }
