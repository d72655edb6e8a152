<script>
import Users from './Users.vue'
export default { name: 'Admins', extends: Users, permission: 'view', methods: { source() { return ['root' + this.query.page] } }, computed: { empty: () => 'never' } }
</script>
