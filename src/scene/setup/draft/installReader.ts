import { checkLimits, paperFormIn, subjectOf } from '../../../core/program/subject.ts'
import { readProgram } from '../../../core/reader/read.ts'
import { installReader } from './reader.ts'

installReader({ checkLimits, paperFormIn, readProgram, subjectOf })
