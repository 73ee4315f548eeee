import { expect, test } from 'vitest';
import { InputError } from '../../src-core/input-error';
import { exactLength, messageText, nearPlace, roughLength, roughSize, say } from '../../src-core/message';

test('a message gives its lengths in either unit', () => {
  const gap = say`A gap of ${roughLength(2.54)} ${nearPlace({ x: 25.4, y: -50.8 })} on ${roughSize(254, 127)}.`;
  expect(messageText(gap)).toBe('A gap of 2.5 mm near (25.4, -50.8) on 254 × 127 mm.');
  expect(messageText(gap, 'in')).toBe('A gap of 0.1 in near (1.00, -2.00) on 10 × 5 in.');
});

test('a name that looks like a length stays as it was typed', () => {
  const inner = say`${'plate 3 mm'} is ${exactLength(3.175)} from ${2} parts`;
  const error = new InputError(say`Sheet 1: ${inner}.`);
  expect(error.message).toBe('Sheet 1: plate 3 mm is 3.175 mm from 2 parts.');
  expect(messageText(structuredClone(error.words), 'in')).toBe('Sheet 1: plate 3 mm is 0.125 in from 2 parts.');
});
