/** A bundled input. */
export interface Example {
  readonly name: string;
  /** Its name as a file, whose extension tells the format. */
  readonly file: string;
  readonly description: string;
  readonly text: string;
}

const example = (file: string, description: string, text: string): Example => ({
  name: file.slice(0, file.indexOf(".")),
  file,
  description,
  text: `${text.trim()}\n`,
});

/** Small inputs in several formats, which the command line knows as `ex:NAME`. */
export const examples: readonly Example[] = [
  example(
    "student.mrs",
    "Every student reads a book. (SimpleMRS, 2 readings)",
    `
SENT: Every student reads a book.
[ LTOP: h0 INDEX: e2 [ e SF: prop TENSE: pres ]
  RELS: < [ _every_q<0:5> LBL: h4 ARG0: x3 [ x PERS: 3 NUM: sg ] RSTR: h5 BODY: h6 ]
          [ _student_n_of<6:13> LBL: h7 ARG0: x3 ]
          [ _read_v_1<14:19> LBL: h1 ARG0: e2 ARG1: x3 ARG2: x8 [ x PERS: 3 NUM: sg ] ]
          [ _a_q<20:21> LBL: h9 ARG0: x8 RSTR: h10 BODY: h11 ]
          [ _book_n_of<22:26> LBL: h12 ARG0: x8 ] >
  HCONS: < h0 qeq h1 h5 qeq h7 h10 qeq h12 > ]`,
  ),

  example(
    "curator.mrs",
    "Every curator of a museum probably lent Ines some painting. (SimpleMRS, 84 readings)",
    `
SENT: Every curator of a museum probably lent Ines some painting.
[ LTOP: h0 INDEX: e2 [ e SF: prop TENSE: past ]
  RELS: < [ _every_q<0:5> LBL: h4 ARG0: x3 RSTR: h5 BODY: h6 ]
          [ _curator_n_of<6:13> LBL: h7 ARG0: x3 ARG1: x8 ]
          [ _a_q<17:18> LBL: h9 ARG0: x8 RSTR: h10 BODY: h11 ]
          [ _museum_n_1<19:25> LBL: h12 ARG0: x8 ]
          [ _probable_a_1<26:34> LBL: h1 ARG0: i13 ARG1: h14 ]
          [ _lend_v_1<35:39> LBL: h15 ARG0: e2 ARG1: x3 ARG2: x16 ARG3: x17 ]
          [ proper_q<40:44> LBL: h18 ARG0: x17 RSTR: h19 BODY: h20 ]
          [ named<40:44> LBL: h21 CARG: "Ines" ARG0: x17 ]
          [ _some_q<45:49> LBL: h22 ARG0: x16 RSTR: h23 BODY: h24 ]
          [ _painting_n_of<50:58> LBL: h25 ARG0: x16 ] >
  HCONS: < h0 qeq h1 h5 qeq h7 h10 qeq h12 h14 qeq h15 h19 qeq h21 h23 qeq h25 > ]`,
  ),

  example(
    "non-net.mrs",
    "A poet whose editor resigned smiled. (SimpleMRS, not a net, 1 reading)",
    `
SENT: A poet whose editor resigned smiled.
[ LTOP: h0 INDEX: e2
  RELS: < [ _a_q<0:1> LBL: h4 ARG0: x3 RSTR: h5 BODY: h6 ]
          [ _poet_n_1<2:6> LBL: h7 ARG0: x3 ]
          [ def_explicit_q<7:12> LBL: h8 ARG0: x9 RSTR: h10 BODY: h11 ]
          [ poss<7:12> LBL: h12 ARG0: e13 ARG1: x9 ARG2: x3 ]
          [ _editor_n_1<13:19> LBL: h12 ARG0: x9 ]
          [ _resign_v_1<20:28> LBL: h7 ARG0: e14 ARG1: x9 ]
          [ _smile_v_1<29:35> LBL: h1 ARG0: e2 ARG1: x3 ] >
  HCONS: < h0 qeq h1 h5 qeq h7 h10 qeq h12 > ]`,
  ),

  example(
    "no-reading.mrs",
    "Ines says and denies it rains. (SimpleMRS, faulty)",
    `
SENT: Ines says and denies it rains.
[ LTOP: h0 INDEX: e2
  RELS: < [ proper_q<0:4> LBL: h4 ARG0: x3 RSTR: h5 BODY: h6 ]
          [ named<0:4> LBL: h7 CARG: "Ines" ARG0: x3 ]
          [ _say_v_1<5:9> LBL: h1 ARG0: e8 ARG1: x3 ARG2: h9 ]
          [ _and_c<10:13> LBL: h1 ARG0: e2 ARG1: e8 ARG2: e10 ]
          [ _deny_v_1<14:20> LBL: h1 ARG0: e10 ARG1: x3 ARG2: h11 ]
          [ _rain_v_1<24:29> LBL: h12 ARG0: e13 ] >
  HCONS: < h0 qeq h1 h5 qeq h7 h9 qeq h12 h11 qeq h12 > ]`,
  ),

  example(
    "ferry.mrs.pl",
    "Every ferry is not late. (MRS in Prolog, 2 readings)",
    `
psoa(h0,e2,
  [rel('_every_q',h4,[attrval('ARG0',x3),attrval('RSTR',h5),attrval('BODY',h6)]),
   rel('_ferry_n_1',h7,[attrval('ARG0',x3)]),
   rel('neg',h1,[attrval('ARG0',e8),attrval('ARG1',h9)]),
   rel('_late_a_1',h10,[attrval('ARG0',e2),attrval('ARG1',x3)])],
  hcons([qeq(h0,h1),qeq(h5,h7),qeq(h9,h10)]))`,
  ),

  example(
    "sailor.hs.pl",
    "Every sailor knows a song. (Hole Semantics, 2 readings)",
    `
some(Top,and(hole(Top),some(Verb,and(label(Verb),
  and(some(H1,some(L1,some(L2,some(L3,some(X,
    and(hole(H1),and(label(L1),and(label(L2),and(label(L3),
    and(all(L1,X,L2),and(imp(L2,L3,H1),and(pred1(L3,sailor,X),
    and(leq(Verb,H1),and(leq(L1,Top),
      some(H2,some(L4,some(L5,some(L6,some(Y,
        and(hole(H2),and(label(L4),and(label(L5),and(label(L6),
        and(some(L4,Y,L5),and(and(L5,L6,H2),and(pred1(L6,song,Y),
        and(leq(Verb,H2),and(leq(L4,Top),pred2(Verb,know,X,Y)
      )))))))))))))) )))))))))))))),
  leq(Verb,Top))))))`,
  ),

  example(
    "pilot.clls",
    "Some pilot of each airline met two mechanics. (dominance constraint, 5 readings)",
    `
[label(q1 each(r1 b1)) label(airline airline)
 label(q2 some(r2 b2)) label(pilot pilot_of)
 label(q3 two(r3 b3)) label(mechanic mechanic) label(meet meet)
 dom(r1 airline) dom(b1 pilot) dom(r2 pilot) dom(b2 meet) dom(r3 mechanic) dom(b3 meet)]`,
  ),
];
