<template><i>home</i></template>
