<template><p>Reports <a id="back" @click="$router.go(-1)">back</a></p></template>
