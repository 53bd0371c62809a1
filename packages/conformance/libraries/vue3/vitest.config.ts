import { libraryProject } from '../shared/project.ts'

export default libraryProject('libraries-vue3')
