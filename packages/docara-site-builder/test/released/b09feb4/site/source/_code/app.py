# #region setup
port = 3000
# #endregion
print(port)
