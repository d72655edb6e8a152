<template><p>Lost {{ $route.params.pathMatch }}</p></template>
