// Evas's named entities, which it writes when it turns text into markup. They are not quite HTML's:
// a few are spelt differently, and the Greek names stand for capital letters.

/** Runs of consecutive characters, each with its first code point. */
const RUNS: [first: number, names: string][] = [
  [0x22, 'quot'],
  [0x26, 'amp apos'],
  [0x3c, 'lt'],
  [0x3e, 'gt'],
  [0xa0, 'nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr'],
  [0xb0, 'deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest'],
  [0xc0, 'Agrave Aacute Acirc Atilde Auml Aring Aelig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc'],
  [0xcf, 'Iuml Eth Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute'],
  [0xde, 'Thorn szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave'],
  [0xed, 'iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc'],
  [0xfc, 'uuml yacute thorn yuml'],
  [0x391, 'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho'],
  [0x3a3, 'sigma tau upsilon phi chi psi omega'],
  [0x200c, 'zwnj zwj lrm rlm'],
  [0x2020, 'dagger Dagger bull'],
  [0x2026, 'hellip'],
  [0x20ac, 'euro'],
  [0x2190, 'larr uarr rarr darr harr'],
  [0x21d2, 'rArr'],
  [0x2200, 'forall'],
  [0x2203, 'exist'],
  [0x2207, 'nabla'],
  [0x220f, 'prod'],
  [0x2211, 'sum'],
  [0x2227, 'and or'],
  [0x222b, 'int'],
  [0x2260, 'ne equiv'],
  [0x2295, 'oplus'],
  [0x22a5, 'perp'],
];

let byName: Map<string, string> | undefined;

/** The character that `&name;` stands for. */
export function namedEntity(name: string): string | undefined {
  byName ??= new Map(
    RUNS.flatMap(([first, names]) =>
      names.split(' ').map((each, index) => [each, String.fromCodePoint(first + index)]),
    ),
  );
  return byName.get(name);
}
