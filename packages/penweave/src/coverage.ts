import '@penweave/loader/coverage';
