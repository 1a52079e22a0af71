import { isObject } from './json.js';
export function crsMember(document: unknown): string | undefined {
  const crs = isObject(document) ? document.crs : undefined;
  return isObject(crs) && isObject(crs.properties) && typeof crs.properties.name === 'string'
    ? crs.properties.name
    : undefined;
}
