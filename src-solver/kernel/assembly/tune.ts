const TUNE = memory.data(512, 8);
export function tune(i: i32): f64 {
  return load<f64>(TUNE + ((<usize>i) << 3));
}
export function setTune(i: i32, value: f64): void {
  store<f64>(TUNE + ((<usize>i) << 3), value);
}
