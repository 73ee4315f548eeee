// css-tree's own entry points for its parser alone, without its large tables of properties. Its types leave them out.
declare module 'css-tree/parser' {
  export { parse as default } from 'css-tree';
}

declare module 'css-tree/utils' {
  export { ident } from 'css-tree';
}
