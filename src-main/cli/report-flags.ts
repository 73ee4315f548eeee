// The options that ask for paperwork, and those that give a quote its rates.
export const REPORT_FLAGS = {
  report: { value: 'FILE.pdf|FILE.csv', help: 'Write the cut sheet, or its tables', repeats: true },
};
