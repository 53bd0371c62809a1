import { libraryProject } from '../shared/project.ts'

export default libraryProject('libraries-vue2')
