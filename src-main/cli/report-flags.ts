// The options that ask for paperwork, and those that give a quote its rates.
export const REPORT_FLAGS = {
  report: { value: 'FILE.pdf|FILE.csv', help: "The office's pages and each sheet's, or all tables", repeats: true },
  'floor-report': { value: 'FILE.pdf', help: "The cutting list and each sheet's page, with no prices", repeats: true },
  'order-report': { value: 'FILE.pdf|FILE.csv', help: 'What is cut and what remains, by order', repeats: true },
  quote: { value: 'FILE.pdf|.csv|.json', help: 'Weight, time and cost, by part and by order', repeats: true },
  'part-labels': { value: 'FILE.pdf', help: 'Labels to stick on the parts', repeats: true },
  'labels-for': { value: 'piece|part', help: 'A label for each piece, or for each part of a sheet (piece)' },
  paper: { value: 'A4|Letter', help: 'Of the PDFs (A4, or Letter with --units in)' },
  density: { value: '[MATERIAL=]N', help: 'In g/cm³, or lb/in³ with --units in', repeats: true },
  'price-by-weight': { value: '[MATERIAL=]N', help: 'Of a kg, or a lb, for stock that has no cost', repeats: true },
  speed: { value: '[MATERIAL=]N', help: 'Of cutting, in mm or inches a minute (3000 mm)', repeats: true },
  'pierce-time': { value: '[MATERIAL=]N', help: 'In seconds (0.5). MATERIAL is as Steel, or Steel:3', repeats: true },
  'hourly-rate': { value: 'N', help: "The price of an hour of cutting (the machine profile's)" },
  'credit-offcuts': { help: 'Offcuts go back to stock, and the quote does not charge for them' },
};
