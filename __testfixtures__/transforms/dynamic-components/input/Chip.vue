<template><mark><slot /></mark></template>
