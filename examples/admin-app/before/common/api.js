// Stands in for the server. The data is made up, and a reload brings it back.
(function () {
  'use strict';

  var SAVE_MS = 700;

  api.$inject = ['$q', '$timeout'];
  function api($q, $timeout) {
    var products = [
      { code: 'BLK-01', name: 'Harbour Breakfast', price: 8, shelf: 'A1', stock: 240 },
      { code: 'BLK-04', name: 'Smoked Earl Grey', price: 9.5, shelf: 'A3', stock: 86 },
      { code: 'GRN-02', name: 'Spring Sencha', price: 12, shelf: 'B2', stock: 14 },
      { code: 'HRB-01', name: 'Mint and Nettle', price: 6, shelf: 'C1', stock: 132 },
      { code: 'OOL-03', name: 'Roasted Oolong', price: 15, shelf: 'B4', stock: 9 },
    ];

    var orders = [
      order(1048, 'The Copper Kettle', 'Bath', '2015-11-12', 'New', 'CK-2291', [12, 0, 4, 6]),
      order(1047, 'Hôtel des Dunes', 'Calais', '2015-11-12', 'New', '', [20, 10, 0, 0, 5]),
      order(1046, 'Birch & Bramble', 'York', '2015-11-11', 'Packed', 'BB-118', [0, 6, 0, 12]),
      order(1045, 'Platform Nine Café', 'Crewe', '2015-11-10', 'New', 'PN-7740', [30]),
      order(1044, 'Alder Street Books', 'Leeds', '2015-11-09', 'Packed', '', [0, 0, 3, 0, 3]),
      order(1043, 'Lighthouse Deli', 'Whitby', '2015-11-06', 'Shipped', 'LD-0915', [8, 8, 8]),
      order(1042, 'Market Hall Pantry', 'Derby', '2015-11-05', 'Shipped', 'MH-3302', [0, 4, 0, 10]),
    ];
    orders[1].currency = '€';
    orders[1].isGift = true;
    var lastNumber = orders[0].number;

    /** `quantities` are in the order of the products. */
    function order(number, customer, town, date, status, reference, quantities) {
      var lines = quantities.map(function (quantity, index) {
        return { product: products[index], quantity: quantity };
      });
      return {
        number: number,
        customer: customer,
        town: town,
        date: date,
        status: status,
        reference: reference,
        currency: '£',
        discount: 0,
        lines: lines.filter(function (line) {
          return line.quantity > 0;
        }),
      };
    }

    function find(field, value) {
      return orders.filter(function (each) {
        return each[field] === value;
      })[0];
    }

    /** Why an order may not have this reference, if it may not. A new order gives no `owner`. */
    function checkReference(reference, owner) {
      var other = reference && find('reference', reference);
      return other && other !== owner ? 'Another order has the reference ' + reference + '.' : null;
    }

    function create(draft) {
      var error = checkReference(draft.reference);
      if (error) return $q.reject(error);
      var created = order(++lastNumber, draft.customer, draft.town, '2015-11-13', 'New', draft.reference, []);
      created.lines.push({ product: draft.product, quantity: draft.quantity });
      orders.unshift(created);
      return created;
    }

    return {
      products: products,
      orders: orders,
      findOrder: find.bind(null, 'number'),
      checkReference: checkReference,
      createOrder: function (draft) {
        return $timeout(angular.noop, SAVE_MS).then(create.bind(null, angular.extend({}, draft)));
      },
      deleteOrder: function (unwanted) {
        orders.splice(orders.indexOf(unwanted), 1);
      },
    };
  }

  angular.module('backOffice').factory('api', api);
})();
