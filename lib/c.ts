import './core/classes';

export * from './generated/c';
