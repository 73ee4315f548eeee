// The options that say how part lists and the names of files are read.
export const LIST_FLAGS = {
  column: {
    value: 'HEADING=MEANING',
    help: "What a list's column holds, such as Ordered=quantity or 3=ignore. Repeat for several",
    repeats: true,
  },
  'heading-row': { value: 'N', help: 'The row of a list that holds its headings, or 0 for none' },
  'list-sheet': { value: 'NAME|all', help: "A workbook's sheet to read. Repeat for several", repeats: true },
  'list-units': { value: 'mm|cm|m|in|ft', help: 'Of the sides in a list that state none' },
  'thickness-units': { value: 'mm|cm|m|in|ft', help: 'Of the thicknesses in a list that state none' },
  'decimal-mark': { value: 'point|comma', help: 'Which one a list uses, where 1,250 or 1.250 could be either' },
  'code-page': { value: 'NAME', help: 'Of a list that is not Unicode, such as windows-1250 or gbk' },
  dates: { value: 'dmy|mdy', help: 'Whether 03/04/2027 in a list has the day or the month first' },
  'sub-assemblies': { value: 'multiply|totals', help: "Whether a part's quantity is for one of its assembly, or all" },
  'from-names': { help: 'Take quantity, thickness and material from the names of files and their folders' },
};
