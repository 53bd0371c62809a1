import { libraryProject } from '../support/project.ts'

export default libraryProject('libraries-vue2')
