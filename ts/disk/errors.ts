import { ScatterfitError } from '../error.js';

const SYSTEM_REASONS: Record<string, string> = {
  ENOENT: 'there is no such file or folder. Check the path',
  ENOTDIR: 'a part of the path is not a folder. Check the path',
  EISDIR: 'it is a folder. Name a file',
  EACCES: 'permission is denied. Change the permissions, or use another place',
  EPERM: 'permission is denied. Close any program that has it open, or use another place',
  EBUSY: 'another program has it open. Close that program',
  EROFS: 'the disk is read-only. Use another place',
  ENOSPC: 'the disk is full. Free some space, or use another place',
  EDQUOT: 'the disk quota is used up. Free some space, or use another place',
  EFBIG: 'the disk takes no file so large. Use another place',
};

export function systemCode(error: unknown): string | undefined {
  return error instanceof Error && 'syscall' in error ? (error as NodeJS.ErrnoException).code : undefined;
}

/** An error of the operating system in plain words. Any other error is passed through. */
export function fileError(error: unknown, action: 'read' | 'write', path: string): unknown {
  const code = systemCode(error);
  if (!code) return error;
  const reason = SYSTEM_REASONS[code] ?? (error as Error).message;
  return new ScatterfitError('INVALID_FILE', `Cannot ${action} ${path}: ${reason}.`, { cause: error });
}
