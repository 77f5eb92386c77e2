import { defineClasses } from '../../binding/runtime/classes';
import { classTable } from '../generated/class-table';

// Every entry point imports this first: any call may hand over an object of any class.
defineClasses(classTable);
