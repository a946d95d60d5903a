import { UtoolError } from "@utool/core";

/** "Each owl hunts a vole." in each syntax. */
export const owl = {
  simple: `[ "Each owl hunts a vole." TOP: h0 INDEX: e2 [ e TENSE: pres ] RELS: < [ _each_q<0:4> LBL: h4 ARG0: x3 [ x NUM: sg PERS: 3 ] RSTR: h5 BODY: h6 ] [ _owl_n_1<5:8> LBL: h7 ARG0: x3 ] [ _hunt_v_1<9:14> LBL: h1 ARG0: e2 ARG1: x3 ARG2: x8 ] [ _a_q<15:16> LBL: h9 ARG0: x8 RSTR: h10 BODY: h11 ] [ _vole_n_1<17:21> LBL: h12 ARG0: x8 ] > HCONS: < h0 qeq h1 h5 qeq h7 h10 qeq h12 > ICONS: < e2 topic x3 > ]`,
  prolog: `psoa(h0,e2,[rel('_each_q',h4,[attrval('ARG0',x3),attrval('RSTR',h5),attrval('BODY',h6)]),rel('_owl_n_1',h7,[attrval('ARG0',x3)]),rel('_hunt_v_1',h1,[attrval('ARG0',e2),attrval('ARG1',x3),attrval('ARG2',x8)]),rel('_a_q',h9,[attrval('ARG0',x8),attrval('RSTR',h10),attrval('BODY',h11)]),rel('_vole_n_1',h12,[attrval('ARG0',x8)])],hcons([qeq(h0,h1),qeq(h5,h7),qeq(h10,h12)]),icons([topic(e2,x3)]))`,
  xml: [
    `<mrs surface="Each owl hunts a vole."><label vid="0"/><var vid="2" sort="e">${property("TENSE", "pres")}</var>`,
    `<ep cfrom="0" cto="4"><realpred lemma="each" pos="q"/><label vid="4"/><fvpair><rargname>ARG0</rargname><var vid="3" sort="x">${property("NUM", "sg")}${property("PERS", "3")}</var></fvpair>${pairs("RSTR h5", "BODY h6")}</ep>`,
    `<ep cfrom="5" cto="8"><realpred lemma="owl" pos="n" sense="1"/><label vid="7"/>${pairs("ARG0 x3")}</ep>`,
    `<ep cfrom="9" cto="14"><spred>_hunt_v_1</spred><label vid="1"/>${pairs("ARG0 e2", "ARG1 x3", "ARG2 x8")}</ep>`,
    `<ep cfrom="15" cto="16"><pred>_a_q</pred><label vid="9"/>${pairs("ARG0 x8", "RSTR h10", "BODY h11")}</ep>`,
    `<ep cfrom="17" cto="21"><pred>_vole_n_1</pred><label vid="12"/>${pairs("ARG0 x8")}</ep>`,
    qeq(0, 1) + qeq(5, 7) + qeq(10, 12),
    `<icons ireln="topic"><left><var vid="2" sort="e"/></left><right><var vid="3" sort="x"/></right></icons></mrs>`,
  ].join(""),
  json: JSON.stringify({
    top: "h0",
    index: "e2",
    surface: "Each owl hunts a vole.",
    relations: [
      relation("h4", "_each_q", 0, 4, { ARG0: "x3", RSTR: "h5", BODY: "h6" }),
      relation("h7", "_owl_n_1", 5, 8, { ARG0: "x3" }),
      relation("h1", "_hunt_v_1", 9, 14, { ARG0: "e2", ARG1: "x3", ARG2: "x8" }),
      relation("h9", "_a_q", 15, 16, { ARG0: "x8", RSTR: "h10", BODY: "h11" }),
      relation("h12", "_vole_n_1", 17, 21, { ARG0: "x8" }),
    ],
    constraints: [
      { relation: "qeq", high: "h0", low: "h1" },
      { relation: "qeq", high: "h5", low: "h7" },
      { relation: "qeq", high: "h10", low: "h12" },
    ],
    icons: [{ relation: "topic", left: "e2", right: "x3" }],
    variables: {
      e2: { type: "e", properties: { TENSE: "pres" } },
      x3: { type: "x", properties: { NUM: "sg", PERS: "3" } },
      h0: { type: "h" },
    },
  }),
};

function property(path, value) {
  return `<extrapair><path>${path}</path><value>${value}</value></extrapair>`;
}

function pairs(...list) {
  const pair = '<fvpair><rargname>$1</rargname><var vid="$3" sort="$2"/></fvpair>';
  return list.map((text) => text.replace(/(\w+) (\w)(\d+)/, pair)).join("");
}

function qeq(high, low) {
  return `<hcons hreln="qeq"><hi><var vid="${high}" sort="h"/></hi><lo><label vid="${low}"/></lo></hcons>`;
}

function relation(label, predicate, from, to, args) {
  return { label, predicate, arguments: args, lnk: { from, to } };
}

/** SimpleMRS from predications such as `h1 _rain_v_1 ARG0: e2`. */
export function mrs(predications, hcons = "", head = "TOP: h0") {
  const rels = predications.map((text) => text.replace(/^(\S+) (\S+)(.*)/, "[ $2 LBL: $1$3 ]"));
  return `[ ${head} RELS: < ${rels.join(" ")} > HCONS: < ${hcons} > ]`;
}

export function edges(graph) {
  return graph.dominanceEdges.map((e) => `${graph.name(e.source)}>${graph.name(e.target)}`).sort();
}

export function failure(action) {
  try {
    action();
  } catch (error) {
    if (error instanceof UtoolError) return error;
    throw error;
  }
  throw new Error("expected a UtoolError");
}
