<template><div class="card"><h3><slot name="title" :admin="isAdmin">Untitled</slot></h3><slot /></div></template>
