export * from '../../../../engine/xml/index.ts';
