import type { Vocabulary } from './vocabulary';

export const ENGLISH: Vocabulary = {
  headings: {
    file: `file, file name, dxf, dxf file, dxf name, dxf file name, dxf path, drawing file, file path, path, drawing,
      drawing name, cad file, svg, svg file, dwg, dwg file, file name no extension, sw-file name, document name, model,
      model file, model name, full file name, full path, source file`,
    number: `part number, part no, part nr, part num, part id, part code, part ref, p/n, drawing number, drawing no,
      dwg no, dwg number, drg no, document number, doc no, item code, item id, article, article number, article no, sku,
      product code, product number, stock code, component number, piece mark, part mark, mark, part pos, code, ref,
      reference, stock number, part#`,
    item: 'item, item no, item number, item#, no, nr, number, id, #',
    position:
      'position, pos, pos no, line, line no, line number, line item, row, index, seq, s/n, sr no, sl no, find no',
    name: 'name, part name, part, label, item name, component, component name, product, product name, piece, body name',
    description: 'description, desc, title, item description, designation, cut list name, cut list item name',
    quantity: `total quantity, total qty, qty total, quantity total, extended qty, ext qty, quantity, qty, quantity to cut,
      qty to cut, order quantity, order qty, qty ordered, quantity ordered, ordered, count, copies, pcs, pieces, qnty,
      quant, qte, no off, off, no of parts, no of pieces, no of pcs, number of parts, number of pieces, required, reqd,
      no required, no reqd, item qty, item quantity, instances, nos`,
    amount: 'amount, total, amt',
    material: `material, mat, matl, material name, material type, sw-material, raw material, material description,
      material grade, grade, steel grade, alloy, material spec, material code, physical material`,
    thickness: `thickness, thick, thk, t, material thickness, mat thk, sheet thickness, sheet metal thickness,
      plate thickness, stock thickness, thickness gauge, gauge thickness`,
    gauge: 'gauge, gage, ga, sheet metal gauge, sheet metal gage, sheet gauge, material gauge, swg',
    length: `length, len, lg, l, x, size x, x size, dim x, x dim, cut size x, flat pattern model cut size x, extents length,
      sheet metal length, long, cut length`,
    width: `width, wid, w, b, y, size y, y size, dim y, y dim, breadth, cut size y, flat pattern model cut size y,
      extents width, sheet metal width, wide, cut width`,
    height: 'height, h, ht, z, size z, depth',
    size: 'size, dimensions, dimension, dims, rectangle, rect, cut size, l x w, length x width, l x w x t, w x h, profile',
    diameter: 'diameter, dia, ø, disc diameter',
    unit: 'unit, units, uom, u/m, unit of measure, length unit, length units, dimension unit',
    order: `order, order no, order number, order id, order ref, sales order, so, so number, work order, wo, wo number,
      job, job no, job number, job id, purchase order, po, po no, po number, customer po, customer order, project,
      project no, project number, project name`,
    customer: 'customer, customer name, client, client name, cust, company, sold to',
    due: `due, due date, date due, delivery date, delivery, deadline, required date, date required, required by, need by,
      need date, needed by, ship date, promise date, promised date`,
    rotation: 'rotation, rotations, rotate, rot, rotation step, allow rotation, can rotate, allowed rotations',
    grain: 'grain, grain direction',
    priority: 'priority, prio',
    mirror: 'mirror, flip, allow mirror, allow flip',
    filler: 'filler, fill',
    level: 'level, lvl, bom level, indent level',
    supply: 'bom structure, make/buy, make or buy, procurement, procurement type',
    price: 'price, unit price, cost, unit cost, rate, value, tax, vat, discount, currency, net, subtotal, line total',
    ignore: `note, notes, comment, comments, remark, remarks, rev, revision, revision number, version, weight, mass, area,
      volume, density, perimeter, thumbnail, image, picture, preview, document preview, author, designer, drawn by,
      checked by, created by, date, order date, created, modified, vendor, supplier, manufacturer, web link, category,
      status, state, unit qty, base qty, base unit, bends, bend radius, bend allowance, k-factor, cut outs,
      cutting length-outer, cutting length-inner, bounding box area-blank, surface treatment, finish, appearance, location,
      bin, keywords, configuration, sw-configuration name, cost-totalcost`,
  },
};

/** Words that leave a heading's meaning as it is: "Flat pattern length" is a length. */
export const QUALIFIERS = `part flat pattern blank bounding box bbox overall finished developed unfolded nominal required
  req reqd needed optional default the of`;

/** Words that make a heading unused whatever else it says: "Material cost" is no material. */
export const OVERRIDING = 'price cost weight mass area volume density preis kosten gewicht prix poids precio peso';
