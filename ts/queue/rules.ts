import { type Rule, refuse } from '../rules.js';

export const text: Rule<string> = (value, name) =>
  typeof value === 'string' && value !== '' ? value : refuse(name, 'a string', value);
export const callback: Rule = (value, name) =>
  typeof value === 'function' ? value : refuse(name, 'a function', value);
