import * as everything from 'vue-router'

window.everything = everything
