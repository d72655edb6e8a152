import { createHash } from 'node:crypto';

export const digest = (data: string | Buffer): string => createHash('sha256').update(data).digest('hex').slice(0, 32);
