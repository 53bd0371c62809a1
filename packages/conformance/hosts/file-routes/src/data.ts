import { defineLoader } from 'vue-switchyard'

export const useFare = defineLoader(async () => 3)
