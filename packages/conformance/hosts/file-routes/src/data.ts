import { defineLoader } from 'vue-switchyard'
import { fare } from './tariff'

export const useFare = defineLoader(async () => fare)
