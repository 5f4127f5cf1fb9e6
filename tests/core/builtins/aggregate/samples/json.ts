const DOCUMENT = `CAST(concat('{"', s, '":', if(b, '1', '"x"'), '}'), 'JSON')`;

export const samples = [
  `distinctJSONPaths(${DOCUMENT})`,
  `distinctJSONPathsAndTypes(${DOCUMENT})`,
  "distinctDynamicTypes(if(b, CAST(n, 'Dynamic'), CAST(s, 'Dynamic')))",
];
